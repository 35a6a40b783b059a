/** Other ways to write a number or a date. After `booleanFromString` in a union, the number 1 has to be "1.0". */
export const respell = (text: unknown): string[] =>
  typeof text === 'string'
    ? [
        `${text}.0`,
        `+${text}`,
        `${text} `,
        ...[/\.000(?=Z$)/, /T00:00:00\.000Z$/].map((zeros) => text.replace(zeros, '')),
      ]
    : []
