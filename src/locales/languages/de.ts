import type { Issue } from '../../core/error/issue.js'
import { toLocale } from '../locale.js'

/**
 * Words an issue in German. It is model-translated from `en`.
 *
 * @example
 * import { de } from 'fp-decode/locales'
 * pipe(D.string, D.minLength(3), D.withMessage(de))('ab') // => left('Geben Sie mindestens 3 Zeichen ein')
 */
export const de: (issue: Issue) => string = /* @__PURE__ */ toLocale({
  tag: 'de',
  or: ' oder ',
  decimalMark: ',',
  quote: (text) => `„${text}“`,
  yes: 'Ja',
  no: 'Nein',

  nouns: {
    value: 'einen Wert',
    string: 'einen Text',
    number: 'eine Zahl',
    integer: 'eine ganze Zahl',
    decimal: 'eine Zahl wie 1234.5',
    array: 'eine Liste',
    object: 'eine Gruppe von Feldern',
    pattern: 'einen Text im geforderten Format',
    email: 'eine gültige E-Mail-Adresse',
    url: 'eine Webadresse mit http:// oder https://',
    uri: 'eine vollständige Adresse mit Schema (URI)',
    uuid: 'eine gültige UUID',
    base64: 'einen gültigen Base64-Text',
    json: 'gültiges JSON',
    hostname: 'einen gültigen Hostnamen',
    ipv4: 'eine gültige IPv4-Adresse',
    ipv6: 'eine gültige IPv6-Adresse',
    date: 'ein gültiges Datum',
    time: 'eine Uhrzeit mit Zeitzone',
    'date-time': 'ein gültiges Datum mit Uhrzeit',
    duration: 'eine Dauer wie PT30M',
    'local-time': 'eine Uhrzeit wie 09:30',
    'local-date-time': 'ein Datum mit Uhrzeit wie 2025-01-31T09:30',
    'comma-separated': 'durch Kommas getrennte Einträge',
  },
  enter: (options) => `Geben Sie ${options} ein`,
  choose: (options) => `Wählen Sie ${options}`,
  chooseAllowed: 'Wählen Sie eine der zulässigen Optionen',
  chooseFile: 'Wählen Sie eine Datei',
  confirm: 'Bestätigen Sie dies, um fortzufahren',
  leaveEmpty: 'Lassen Sie dieses Feld leer',

  number: {
    min: (limit) => `Geben Sie einen Wert von mindestens ${limit} ein`,
    max: (limit) => `Geben Sie einen Wert von höchstens ${limit} ein`,
    greaterThan: (limit) => `Geben Sie eine Zahl größer als ${limit} ein`,
    lessThan: (limit) => `Geben Sie eine Zahl kleiner als ${limit} ein`,
  },
  date: {
    min: (limit) => `Geben Sie ein Datum ab dem ${limit} ein`,
    max: (limit) => `Geben Sie ein Datum bis zum ${limit} ein`,
    greaterThan: (limit) => `Geben Sie ein Datum nach dem ${limit} ein`,
    lessThan: (limit) => `Geben Sie ein Datum vor dem ${limit} ein`,
  },
  characters: {
    min: (count) => `Geben Sie mindestens ${count} Zeichen ein`,
    max: (count) => `Geben Sie höchstens ${count} Zeichen ein`,
  },
  items: {
    min: (count, isOne) => `Geben Sie mindestens ${count} ${isOne ? 'Eintrag' : 'Einträge'} an`,
    max: (count, isOne) => `Geben Sie höchstens ${count} ${isOne ? 'Eintrag' : 'Einträge'} an`,
  },
  keys: {
    min: (count, isOne) => `Füllen Sie mindestens ${count} ${isOne ? 'Feld' : 'Felder'} aus`,
    max: (count, isOne) => `Füllen Sie höchstens ${count} ${isOne ? 'Feld' : 'Felder'} aus`,
  },
  larger: 'Geben Sie eine größere Zahl ein',
  smaller: 'Geben Sie eine kleinere Zahl ein',
  multipleOf: (step) => `Geben Sie ein Vielfaches von ${step} ein`,
  startsWith: (quoted) => `Geben Sie einen Text ein, der mit ${quoted} beginnt`,
  endsWith: (quoted) => `Geben Sie einen Text ein, der auf ${quoted} endet`,

  advice: {
    'utf-8': 'Speichern Sie die Datei als UTF-8',
    delimiter: 'Prüfen Sie, welches Zeichen die Spalten trennt',
    headings: 'Entfernen Sie die Zeilen über den Spaltenüberschriften',
    'decimal-point': 'Geben Sie eine Zahl mit Dezimalpunkt ein, etwa 1234.5',
    'decimal-comma': 'Geben Sie eine Zahl mit Dezimalkomma ein, etwa 1234,5',
    'decimal-mark':
      'Entfernen Sie das Tausendertrennzeichen oder hängen Sie an die Nachkommastellen eine 0 an',
    'no-separators': 'Geben Sie die Zahl ohne Tausendertrennzeichen ein',
    'date-order': 'Geben Sie das Datum mit dem Jahr zuerst ein, etwa 2025-01-31',
    'serial-date': 'Formatieren Sie diese Zelle als Datum',
    'time-zone': 'Ergänzen Sie die Zeitzone, etwa +01:00',
    'skipped-time': 'Geben Sie eine andere Uhrzeit ein: Diese entfällt durch die Zeitumstellung',
    table: 'Fügen Sie eine Zeile mit den Spaltenüberschriften hinzu',
    cells: 'Diese Zeile hat mehr Zellen als Spaltenüberschriften',
  },

  required: 'Dieses Feld ist erforderlich',
  addColumn: 'Fügen Sie diese Spalte hinzu',
  unknownKey: 'Dieses Feld ist nicht zulässig',
  conflict: 'Diese Angabe steht im Widerspruch zu einer anderen',
  repeat: 'Dieser Eintrag steht bereits auf der Liste',
  unchecked: 'Diese Angabe konnte nicht geprüft werden',
  tooLarge: 'Die Eingabe ist zu groß oder zu tief verschachtelt',
  invalid: 'Geben Sie einen gültigen Wert ein',
})
