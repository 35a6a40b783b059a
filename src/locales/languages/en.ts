import type { Issue } from '../../core/error/issue.js'
import { toLocale } from '../locale.js'

/**
 * Words an issue in English, for someone who is filling in a form. Like every locale, it quotes no
 * input, and leaves a message that you gave.
 *
 * @example
 * import { en } from 'fp-decode/locales'
 * pipe(D.string, D.minLength(3), D.withMessage(en))('ab') // => left('Enter at least 3 characters')
 */
export const en: (issue: Issue) => string = /* @__PURE__ */ toLocale({
  tag: 'en',
  or: ' or ',
  decimalMark: '.',
  quote: (text) => `"${text}"`,
  yes: 'yes',
  no: 'no',

  nouns: {
    value: 'a value',
    string: 'some text',
    number: 'a number',
    integer: 'a whole number',
    decimal: 'a number such as 1234.5',
    array: 'a list',
    object: 'a group of fields',
    pattern: 'text in the required format',
    email: 'a valid email address',
    url: 'a web address that starts with http:// or https://',
    uri: 'a full address with its scheme (URI)',
    uuid: 'a valid UUID',
    base64: 'valid Base64',
    json: 'valid JSON',
    hostname: 'a valid host name',
    ipv4: 'a valid IPv4 address',
    ipv6: 'a valid IPv6 address',
    date: 'a valid date',
    time: 'a time with its time zone',
    'date-time': 'a valid date and time',
    duration: 'a duration such as PT30M',
    'local-time': 'a time such as 09:30',
    'local-date-time': 'a date and time such as 2025-01-31T09:30',
    'comma-separated': 'items separated by commas',
  },
  enter: (options) => `Enter ${options}`,
  choose: (options) => `Choose ${options}`,
  chooseAllowed: 'Choose one of the allowed options',
  chooseFile: 'Choose a file',
  confirm: 'Confirm this to continue',
  leaveEmpty: 'Leave this field empty',

  number: {
    min: (limit) => `Enter ${limit} or more`,
    max: (limit) => `Enter ${limit} or less`,
    greaterThan: (limit) => `Enter a number greater than ${limit}`,
    lessThan: (limit) => `Enter a number less than ${limit}`,
  },
  date: {
    min: (limit) => `Enter a date no earlier than ${limit}`,
    max: (limit) => `Enter a date no later than ${limit}`,
    greaterThan: (limit) => `Enter a date after ${limit}`,
    lessThan: (limit) => `Enter a date before ${limit}`,
  },
  characters: {
    min: (count, isOne) => `Enter at least ${count} ${isOne ? 'character' : 'characters'}`,
    max: (count, isOne) => `Enter at most ${count} ${isOne ? 'character' : 'characters'}`,
  },
  items: {
    min: (count, isOne) => `Add at least ${count} ${isOne ? 'item' : 'items'}`,
    max: (count, isOne) => `Include at most ${count} ${isOne ? 'item' : 'items'}`,
  },
  keys: {
    min: (count, isOne) => `Fill in at least ${count} ${isOne ? 'field' : 'fields'}`,
    max: (count, isOne) => `Fill in at most ${count} ${isOne ? 'field' : 'fields'}`,
  },
  larger: 'Enter a larger number',
  smaller: 'Enter a smaller number',
  multipleOf: (step) => `Enter a multiple of ${step}`,
  startsWith: (quoted) => `Enter text that starts with ${quoted}`,
  endsWith: (quoted) => `Enter text that ends with ${quoted}`,

  advice: {
    'utf-8': 'Save the file as UTF-8',
    delimiter: 'Check which character separates the columns',
    headings: 'Remove the lines above the column headings',
    'decimal-point': 'Enter a number with a decimal point, such as 1234.5',
    'decimal-comma': 'Enter a number with a decimal comma, such as 1234,5',
    'decimal-mark': 'Remove the thousands separator, or add a 0 after the decimals',
    'no-separators': 'Enter the number without thousands separators',
    'date-order': 'Enter the date with the year first, such as 2025-01-31',
    'serial-date': 'Format this cell as a date',
    'time-zone': 'Add the time zone offset, such as +01:00',
    'skipped-time': 'Enter another time: the clocks skip this one',
    table: 'Add a row with the column headings',
    cells: 'This row has more cells than there are headings',
  },

  required: 'This field is required',
  addColumn: 'Add this column',
  unknownKey: 'This field is not allowed',
  conflict: 'This conflicts with another entry',
  repeat: 'This is in the list already',
  unchecked: 'This could not be checked',
  tooLarge: 'This is too large or too deeply nested',
  invalid: 'Enter a valid value',
})
