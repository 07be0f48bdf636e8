/**
 * A browser gives a half-typed date as empty, so it would be saved as no date at all.
 * This has the browser point at such a field, and says whether the form has none.
 */
export function hasWholeDates(form: HTMLFormElement): boolean {
  const dates = [...form.querySelectorAll<HTMLInputElement>("input[type=date]")];
  const unfinished = dates.find(({ validity }) => validity.badInput);

  unfinished?.reportValidity();
  return !unfinished;
}
