/** What most of the texts vote for, and the earliest choice if that is a tie. A text may have no vote. */
export const majority = <Choice>(
  texts: Iterable<string>,
  voteOf: (text: string) => Choice | undefined,
): Choice | undefined => {
  const votes = new Map<Choice, number>()
  for (const text of texts) {
    const vote = voteOf(text)
    if (vote !== undefined) votes.set(vote, (votes.get(vote) ?? 0) + 1)
  }
  const most = Math.max(...votes.values())
  return [...votes.keys()].find((choice) => votes.get(choice) === most)
}
