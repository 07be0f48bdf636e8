"use client";

import { Command } from "cmdk";
import { Check, Search } from "lucide-react";
import { createContext, use, useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { matchesSearch, searchText } from "@/lib/engine/model/search";
import { cn } from "./cn";

export interface Option {
  value: string;
  label: string;
  /** A second line. */
  hint?: string;
  /** A word or two at the end of the line. */
  tag?: string;
  group?: string;
  /** Found by a search, and not shown. */
  keywords?: string;
}

export interface OptionListProps {
  options: Option[];
  selected?: string[];
  onSelect: (option: Option) => void;
  /** Given, the options are taken to be already searched, as by a server. */
  onSearch?: (search: string) => void;
  /** Replaces the note under the options: "Searching…", "Type to find more". */
  status?: string;
  /** Said when there are no options, even without a search. */
  emptyText?: string;
  placeholder?: string;
  /** Offers what is typed as one more option. */
  allowsOther?: boolean;
}

const MOST_SHOWN = 100;

/** What was typed into a closed picker, which its search starts with. */
export const OpeningSearch = createContext("");

export function bestFirst(options: Option[], search: string): Option[] {
  const typed = searchText(search);
  const matches = options.filter((each) =>
    matchesSearch(search, each.label, each.group, each.hint, each.keywords),
  );

  const rank = ({ label }: Option): number =>
    Number(searchText(label) !== typed) + Number(!matchesSearch(search, label));

  return typed ? matches.sort((a, b) => rank(a) - rank(b)) : matches;
}

/** A search box over a list, worked by mouse or arrow keys. */
export function OptionList(props: OptionListProps): ReactNode {
  const {
    options,
    selected = [],
    onSelect,
    onSearch,
    emptyText = "Nothing to choose from.",
    placeholder = "Search",
  } = props;
  const opening = use(OpeningSearch);
  const [search, setSearch] = useState(opening);
  const [pointed, setPointed] = useState<string>();

  const tellOpening = useEffectEvent(() => opening && onSearch?.(opening));
  useEffect(() => void tellOpening(), []);

  const typed = search.trim();
  const isOther = props.allowsOther && typed && options.every(({ value }) => value !== typed);
  const other = isOther ? [{ value: typed, label: typed, tag: "As typed" }] : [];

  const matches: Option[] = [...(onSearch ? options : bestFirst(options, search)), ...other];
  const shown = matches.slice(0, MOST_SHOWN);
  const groups = [...new Set(shown.map((each) => each.group))];

  // cmdk trims values and takes an empty one for none, so each is wrapped.
  const idOf = (value: string): string => `[${value}]`;
  const ids = shown.map((each) => idOf(each.value));
  const wanted = [pointed, search ? undefined : idOf(selected[0] ?? "")];

  const none = search ? "Nothing matches." : emptyText;
  const more = matches.length > shown.length ? "Type to narrow the list." : undefined;
  const status = props.status ?? (shown.length === 0 ? none : more);

  return (
    <Command
      label={placeholder}
      shouldFilter={false}
      loop
      value={wanted.find((id) => ids.includes(id ?? "")) ?? ids[0] ?? ""}
      onValueChange={setPointed}
      className="flex min-h-0 flex-col"
    >
      <div className="flex items-center gap-2 border-b px-2.5">
        <Search className="text-muted" />
        <Command.Input
          value={search}
          placeholder={placeholder}
          className="h-9 w-full outline-none placeholder:text-muted"
          onValueChange={(next) => {
            setSearch(next);
            setPointed(undefined);
            onSearch?.(next);
          }}
        />
      </div>

      <Command.List label="Choices" className="max-h-80 scroll-py-1 overflow-y-auto p-1">
        {groups.map((group) => (
          <Command.Group
            key={group ?? ""}
            heading={
              group && (
                <span className="block px-2 pt-1.5 pb-0.5 text-xs font-medium text-muted">
                  {group}
                </span>
              )
            }
          >
            {shown
              .filter((option) => option.group === group)
              .map((option) => (
                <Command.Item
                  key={option.value}
                  value={idOf(option.value)}
                  onSelect={() => onSelect(option)}
                  className="flex cursor-pointer items-start gap-2 rounded px-2 py-1.5 aria-selected:bg-accent-soft"
                >
                  <span className="min-w-0 flex-1">
                    {option.label}
                    {option.hint && <span className="block text-xs text-muted">{option.hint}</span>}
                  </span>
                  {option.tag && <span className="mt-px text-xs text-muted">{option.tag}</span>}
                  <Check
                    className={cn(
                      "mt-0.5 text-accent",
                      !selected.includes(option.value) && "invisible",
                    )}
                  />
                </Command.Item>
              ))}
          </Command.Group>
        ))}
      </Command.List>

      <p role="status" className="px-3 pt-1 pb-2.5 text-xs text-muted empty:hidden">
        {status}
      </p>
    </Command>
  );
}
