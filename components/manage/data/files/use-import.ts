import { useRouter } from "next/navigation";
import { useEffect, useRef, useState } from "react";
import { FileError } from "@/lib/exchange/errors";
import { checkFileSize } from "@/lib/exchange/limits";
import type { OfferedKind } from "@/lib/services/imports/kinds";
import type { ImportInput } from "@/lib/services/imports/options";
import type { ImportReport, Progress } from "@/lib/services/imports/report";
import { NO_COLUMN_CHOICES } from "./column-choices";
import { saveFile, sendFile, type ChosenFile } from "./send-file";

interface State {
  file?: ChosenFile;
  options: ImportInput;
  /** The last report, which stays in view while the next is made. */
  report?: ImportReport;
  /** Given while the server is at work. */
  progress?: Progress;
  isCommitting?: boolean;
  /** Whether the options started from those of the last file with these headings. */
  isRecalled?: boolean;
  error?: string;
}

export interface ImportSession extends State {
  kinds: OfferedKind[];
  choose: (file: File) => Promise<void>;
  change: (options: ImportInput) => void;
  /** Says what the file holds. With neither, its headings tell. */
  readAs: (holds: Pick<ImportInput, "as" | "newObject">) => void;
  startAfresh: () => void;
  downloadRefused: () => void;
  commit: () => void;
  reset: () => void;
}

const START: Progress = { stage: "reading", share: 0 };

const NO_ANSWER = {
  check: "The server did not answer. Nothing was imported.",
  commit:
    "The server did not answer. It imports all of a file or nothing: check the file again to see which.",
};

function chosenOf(options: ImportInput): ImportInput {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

/** Checks the file again after each change of an option, and imports it when told to. */
export function useImport(kinds: OfferedKind[], as: string | undefined): ImportSession {
  const router = useRouter();
  const running = useRef<AbortController>(undefined);

  const [state, setState] = useState<State>({ options: { as } });
  const update = (fields: Partial<State>): void => setState((now) => ({ ...now, ...fields }));

  useEffect(() => () => running.current?.abort(), []);

  async function send(file: ChosenFile, options: ImportInput): Promise<ImportReport | undefined> {
    running.current?.abort();
    running.current = new AbortController();

    // An import that has been confirmed goes on when the page is left.
    const { signal } = options.commit ? new AbortController() : running.current;
    update({ progress: START, isCommitting: options.commit, error: undefined });

    try {
      const report = await sendFile(file, options, (progress) => update({ progress }), signal);
      update({ report, progress: undefined, isCommitting: false });

      // From here on they are the screen's own, so that each can be changed or taken back.
      if (report.recalled)
        update({
          options: { ...report.recalled, ...chosenOf(options), fresh: true },
          isRecalled: true,
        });

      if (report.committed) router.refresh();
      return report;
    } catch {
      if (!signal.aborted)
        update({
          progress: undefined,
          isCommitting: false,
          error: NO_ANSWER[options.commit ? "commit" : "check"],
        });
      return undefined;
    }
  }

  function check(options: ImportInput): void {
    update({ options });
    if (state.file) void send(state.file, options);
  }

  const refusedAs = state.report?.file?.format === "csv" ? "csv" : "xlsx";

  async function downloadRefused(file: ChosenFile): Promise<void> {
    const report = state.report?.refusedFile
      ? state.report
      : await send(file, { ...state.options, refusedAs });
    if (!report?.refusedFile) return;

    const bytes = Uint8Array.from(atob(report.refusedFile), (each) => each.charCodeAt(0));
    saveFile(`${file.name.replace(/\.\w+$/, "")}-refused.${refusedAs}`, bytes);
  }

  return {
    ...state,
    kinds,

    async choose(chosen) {
      // A file that has been mended comes back with the same name, and the same answers still hold.
      const isMended = chosen.name === state.file?.name && !state.report?.committed;
      const isChosen = !state.report?.committed && !state.isRecalled;
      const options = isMended ? state.options : { as: isChosen ? state.options.as : undefined };

      try {
        checkFileSize(chosen.size);
        const file = { name: chosen.name, content: new Blob([await chosen.arrayBuffer()]) };

        setState({ file, options, isRecalled: isMended && state.isRecalled });
        await send(file, options);
      } catch (error) {
        running.current?.abort();
        setState({
          options,
          error: error instanceof FileError ? error.message : `${chosen.name} could not be opened.`,
        });
      }
    },

    change: (changed) => check({ ...state.options, ...changed }),

    // Another kind has other columns, may not be able to replace, and has its own memory.
    readAs({ as, newObject }) {
      update({ isRecalled: false });
      check({
        ...state.options,
        ...NO_COLUMN_CHOICES,
        as,
        newObject,
        replace: false,
        fresh: false,
      });
    },

    startAfresh() {
      update({ isRecalled: false });
      check({ as: state.options.as, fresh: true });
    },

    downloadRefused: () => state.file && void downloadRefused(state.file),

    commit() {
      if (state.file)
        void send(state.file, {
          ...state.options,
          commit: true,
          // Afterwards, another check might refuse other rows.
          refusedAs: state.report?.counts.refused ? refusedAs : undefined,
          reviewed: state.report?.fingerprint,
        });
    },

    reset: () => setState({ options: {} }),
  };
}
