/** More than five documents, and more than a fifth of all. */
export function isMassDeletion(count: number, total: number): boolean {
  return count > 5 && count > total / 5;
}
