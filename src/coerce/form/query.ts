// A query string is parsed here, by the rules of the URL Standard. The host's URLSearchParams won't do:
// React Native's takes no text at all, or else cuts `tok=YQ==` short and throws on a stray `%`.

/**
 * The escapes of one character in UTF-8, which has one to four bytes. Failing that, it matches as much of
 * a character as is there, in its group. That much becomes one replacement character.
 */
const ESCAPES =
  /%[0-7][\da-f]|%(?:c[2-9a-f]|d[\da-f])%[89ab][\da-f]|%(?:e0%[ab]|ed%[89]|e[1-9a-cef]%[89ab])[\da-f]%[89ab][\da-f]|%(?:f0%[9ab]|f4%8|f[1-3]%[89ab])[\da-f](?:%[89ab][\da-f]){2}|(%(?:e0%[ab]|ed%[89]|e[1-9a-cef]%[89ab])[\da-f]|%(?:f0%[9ab]|f4%8|f[1-3]%[89ab])[\da-f](?:%[89ab][\da-f])?|%[\da-f]{2})/gi

const HALF_CHARACTERS = /\p{Cs}/gu

const unescape = (text: string): string => {
  const spaced = text.replace(/\+/g, ' ')
  if (!spaced.includes('%')) return spaced
  return spaced.replace(ESCAPES, (escapes, broken) =>
    broken ? '\ufffd' : decodeURIComponent(escapes),
  )
}

/** The names and values in a query, which may start with its `?`. */
export const parseQuery = (query: string): [name: string, value: string][] =>
  query
    .replace(/^\?/, '')
    .replace(HALF_CHARACTERS, '\ufffd')
    .split('&')
    .filter((pair) => pair !== '')
    .map((pair) => {
      const end = pair.includes('=') ? pair.indexOf('=') : pair.length
      return [unescape(pair.slice(0, end)), unescape(pair.slice(end + 1))]
    })
