const below = (path: string, page?: string): string => (page ? `${path}/${page}` : path);

/** The portal's addresses. `page` names a page below the record, such as `lanes` or `plan`. */
export const paths = {
  alliance: (allianceId: string, page?: string): string =>
    below(`/alliances/${encodeURIComponent(allianceId)}`, page),
  round: (allianceId: string, roundId: string, page?: string): string =>
    below(paths.alliance(allianceId, `rounds/${encodeURIComponent(roundId)}`), page),
  run: (allianceId: string, roundId: string, runId: string, page?: string): string =>
    below(paths.round(allianceId, roundId, `runs/${encodeURIComponent(runId)}`), page),
  signIn: (returnTo: string): string => `/sign-in?callbackUrl=${encodeURIComponent(returnTo)}`,
};
