"use client";

import type { CompletionSource } from "@codemirror/autocomplete";
import { javascript, javascriptLanguage } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import CodeMirror from "@uiw/react-codemirror";
import { useMemo, type ReactNode } from "react";
import { cn } from "./cn";
import { useControlProps } from "./field";
import { useReadOnly } from "./read-only";

// The colours are the page's own, so the editor follows light and dark with it.
const THEME = [
  EditorView.theme({
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": {
      fontFamily: "var(--font-geist-mono)",
      fontSize: "12.5px",
      lineHeight: "1.65",
    },
    ".cm-content": { caretColor: "var(--color-ink)", padding: "8px 0" },
    ".cm-gutters": { background: "transparent", color: "var(--color-muted)", border: "none" },
    ".cm-lineNumbers .cm-gutterElement": { padding: "0 6px 0 12px" },
    ".cm-tooltip": { background: "var(--color-surface)", border: "1px solid var(--color-edge)" },
    ".cm-tooltip-autocomplete ul li[aria-selected]": {
      background: "var(--color-accent-soft)",
      color: "var(--color-ink)",
    },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.keyword, color: "var(--color-accent)" },
      { tag: tags.string, color: "var(--color-good)" },
      { tag: [tags.number, tags.bool, tags.null], color: "var(--color-warn)" },
      { tag: tags.comment, color: "var(--color-muted)", fontStyle: "italic" },
    ]),
  ),
];

const SETUP = {
  foldGutter: false,
  highlightActiveLine: false,
  highlightActiveLineGutter: false,
  drawSelection: false,
};

interface CodeEditorProps {
  label: string;
  value: string;
  readOnly: boolean;
  /** Keep it the same between renders. */
  completions: CompletionSource;
  onChange: (code: string) => void;
}

export default function CodeEditor({
  label,
  value,
  completions,
  onChange,
  ...props
}: CodeEditorProps): ReactNode {
  const readOnly = useReadOnly() || props.readOnly;
  const { "aria-invalid": invalid = false, "aria-describedby": note = "" } = useControlProps();

  const extensions = useMemo(
    () => [
      javascript(),
      javascriptLanguage.data.of({ autocomplete: completions }),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({
        "aria-label": label,
        "aria-invalid": String(invalid),
        "aria-describedby": note,
      }),
      THEME,
    ],
    [completions, label, invalid, note],
  );

  return (
    <CodeMirror
      value={value}
      onChange={onChange}
      readOnly={readOnly}
      theme="none"
      minHeight="11rem"
      // Tab has to lead out of the editor, or a keyboard could not leave it.
      indentWithTab={false}
      basicSetup={SETUP}
      extensions={extensions}
      className={cn(
        "rounded-md border border-edge outline-accent focus-within:outline-2",
        readOnly && "border-line bg-subtle",
        invalid && "border-bad",
      )}
    />
  );
}
