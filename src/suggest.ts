import { distance } from 'fastest-levenshtein';

/** The candidates that could be what was meant by a misspelt `word`, nearest first. */
export function nearestWords(word: string, candidates: Iterable<string>, most = 3): string[] {
  const wanted = word.trim().toLowerCase().slice(0, 200);
  const tolerance = wanted.length < 3 ? 0 : Math.ceil(wanted.length / 3);
  const near: { candidate: string; edits: number }[] = [];
  for (const candidate of candidates) {
    const lower = candidate.toLowerCase();
    const edits = distance(wanted, lower);
    const contained =
      Math.min(wanted.length, lower.length) >= 3 && (lower.includes(wanted) || wanted.includes(lower));
    if (edits <= tolerance || contained) near.push({ candidate, edits });
  }
  near.sort((a, b) => a.edits - b.edits);
  return near.slice(0, most).map(({ candidate }) => candidate);
}

/** A hint to append to a message: `; did you mean "volume"?`, or nothing. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const [nearest] = nearestWords(word, candidates, 1);
  return nearest === undefined ? '' : `; did you mean ${JSON.stringify(nearest)}?`;
}
