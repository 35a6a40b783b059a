import { object, refuse, string } from './checks.mjs'

const UUID = /^[\dA-Fa-f]{8}-[\dA-Fa-f]{4}-[\dA-Fa-f]{4}-[\dA-Fa-f]{4}-[\dA-Fa-f]{12}$/
const EMAIL = /^[\w+'-]+(?:\.[\w+'-]+)*@[A-Za-z\d-]+(?:\.[A-Za-z\d-]+)+$/
const DATE_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{3})?(?:Z|[+-]\d\d:\d\d)$/

const DAYS = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
const isLeap = (year) => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)

const digit = (text, at) => text.charCodeAt(at) - 48
const pair = (text, at) => digit(text, at) * 10 + digit(text, at + 1)

const offsetOf = (text) => {
  const end = text.length
  if (text[end - 1] === 'Z') return 0
  return (text[end - 6] === '-' ? -1 : 1) * (pair(text, end - 5) * 60 + pair(text, end - 2))
}

const date = (text) => {
  if (!DATE_TIME.test(text)) refuse()
  const year = pair(text, 0) * 100 + pair(text, 2)
  const month = pair(text, 5)
  const day = pair(text, 8)
  const hour = pair(text, 11)
  const minute = pair(text, 14)
  const second = pair(text, 17)
  const days = month === 2 && isLeap(year) ? 29 : DAYS[month]
  if (!(day >= 1 && day <= days) || hour > 23 || minute > 59 || second > 59) refuse()
  const millisecond = text[19] === '.' ? pair(text, 20) * 10 + digit(text, 22) : 0
  return new Date(
    Date.UTC(year, month - 1, day, hour, minute - offsetOf(text), second, millisecond),
  )
}

export const formats = (x) => {
  const { id, email, createdAt, logins } = object(x)
  if (!UUID.test(string(id)) || !EMAIL.test(string(email))) refuse()
  if (!Number.isSafeInteger(logins)) refuse()
  return { id, email, createdAt: date(string(createdAt)), logins }
}
