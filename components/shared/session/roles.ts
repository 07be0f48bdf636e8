import type { KeyScope, Role } from "@/lib/services/core/actor";

interface Described {
  name: string;
  may: string;
}

export const ROLE_WORDS: Record<Role, Described> = {
  viewer: { name: "Viewer", may: "Sees everything, and tries it in the preview." },
  analyst: { name: "Analyst", may: "Also edits the draft and the data." },
  publisher: {
    name: "Publisher",
    may: "Also approves, generates and restores releases, and books.",
  },
  admin: { name: "Admin", may: "Also manages people, keys, settings and the dictionary." },
};

export const SCOPE_WORDS: Record<KeyScope, Described> = {
  evaluate: { name: "Evaluate", may: "call the published rules, and read releases and records" },
  commit: { name: "Commit", may: "also use up numbers and limits, and book" },
  "write-data": { name: "Write data", may: "add and update records, supply and demand" },
};
