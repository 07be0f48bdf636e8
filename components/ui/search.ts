function plain(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase();
}

/** Whether every word of a search is somewhere in the texts, whatever its case or accents. */
export function matchesSearch(search: string, ...texts: (string | undefined)[]): boolean {
  const haystack = plain(texts.join(" "));
  return plain(search)
    .split(/\s+/)
    .every((word) => haystack.includes(word));
}
