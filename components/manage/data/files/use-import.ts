import { useRouter } from "next/navigation";
import { useEffect, useRef, useState } from "react";
import { FileError } from "@/lib/exchange/errors";
import { checkFileSize } from "@/lib/exchange/limits";
import type { ImportInput } from "@/lib/services/imports/options";
import type { ImportReport, Progress } from "@/lib/services/imports/report";
import { sendFile, type ChosenFile } from "./send-file";

export interface ImportSession {
  file?: ChosenFile;
  options: ImportInput;
  /** The last report, which stays in view while the next is made. */
  report?: ImportReport;
  /** Given while the server is at work. */
  progress?: Progress;
  isCommitting?: boolean;
  error?: string;
  choose: (file: File) => Promise<void>;
  change: (options: ImportInput) => void;
  commit: () => void;
  reset: () => void;
}

const START: Progress = { stage: "reading", share: 0 };

const NO_ANSWER = {
  check: "The server did not answer. Nothing was imported.",
  commit:
    "The server did not answer. It imports all of a file or nothing: check the file again to see which.",
};

/** Checks the file again after each change of an option, and imports it when told to. */
export function useImport(as: string | undefined): ImportSession {
  const router = useRouter();
  const running = useRef<AbortController>(undefined);

  const [state, setState] = useState<Omit<ImportSession, "choose" | "change" | "commit" | "reset">>(
    { options: { as } },
  );
  const update = (fields: Partial<typeof state>): void =>
    setState((now) => ({ ...now, ...fields }));

  useEffect(() => () => running.current?.abort(), []);

  async function send(file: ChosenFile, options: ImportInput): Promise<void> {
    running.current?.abort();
    running.current = new AbortController();

    // An import that has been confirmed goes on when the page is left.
    const { signal } = options.commit ? new AbortController() : running.current;
    update({ progress: START, isCommitting: options.commit, error: undefined });

    try {
      const report = await sendFile(file, options, (progress) => update({ progress }), signal);
      update({ report, progress: undefined, isCommitting: false });

      if (report.committed) router.refresh();
    } catch {
      if (!signal.aborted)
        update({
          progress: undefined,
          isCommitting: false,
          error: NO_ANSWER[options.commit ? "commit" : "check"],
        });
    }
  }

  return {
    ...state,

    async choose(chosen) {
      // A file that has been mended comes back with the same name, and the same answers still hold.
      const options =
        chosen.name === state.file?.name
          ? state.options
          : { as: state.report?.committed ? undefined : state.options.as };

      try {
        checkFileSize(chosen.size);
        const file = { name: chosen.name, content: new Blob([await chosen.arrayBuffer()]) };

        setState({ file, options });
        await send(file, options);
      } catch (error) {
        running.current?.abort();
        setState({
          options,
          error: error instanceof FileError ? error.message : `${chosen.name} could not be opened.`,
        });
      }
    },

    change(changed) {
      const options = { ...state.options, ...changed };
      update({ options });
      if (state.file) void send(state.file, options);
    },

    commit() {
      if (state.file)
        void send(state.file, {
          ...state.options,
          commit: true,
          reviewed: state.report?.fingerprint,
        });
    },

    reset: () => setState({ options: {} }),
  };
}
