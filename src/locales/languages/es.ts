import type { Issue } from '../../core/error/issue.js'
import { toLocale } from '../locale.js'

/**
 * Words an issue in Spanish. It is model-translated from `en`.
 *
 * @example
 * import { es } from 'fp-decode/locales'
 * pipe(D.string, D.minLength(3), D.withMessage(es))('ab') // => left('Introduzca al menos 3 caracteres')
 */
export const es: (issue: Issue) => string = /* @__PURE__ */ toLocale({
  tag: 'es',
  or: ' o ',
  decimalMark: ',',
  quote: (text) => `«${text}»`,
  yes: 'sí',
  no: 'no',

  nouns: {
    value: 'un valor',
    string: 'un texto',
    number: 'un número',
    integer: 'un número entero',
    decimal: 'un número como 1234.5',
    array: 'una lista',
    object: 'un grupo de campos',
    pattern: 'un texto con el formato requerido',
    email: 'una dirección de correo electrónico válida',
    url: 'una dirección web que empiece por http:// o https://',
    uri: 'una dirección completa con su esquema (URI)',
    uuid: 'un UUID válido',
    base64: 'un texto válido en Base64',
    json: 'un JSON válido',
    hostname: 'un nombre de servidor válido',
    ipv4: 'una dirección IPv4 válida',
    ipv6: 'una dirección IPv6 válida',
    date: 'una fecha válida',
    time: 'una hora con su zona horaria',
    'date-time': 'una fecha y hora válidas',
    duration: 'una duración como PT30M',
    'local-time': 'una hora como 09:30',
    'local-date-time': 'una fecha y hora como 2025-01-31T09:30',
    'comma-separated': 'elementos separados por comas',
  },
  enter: (options) => `Introduzca ${options}`,
  choose: (options) => `Elija ${options}`,
  chooseAllowed: 'Elija una de las opciones permitidas',
  chooseFile: 'Elija un archivo',
  confirm: 'Confirme para continuar',
  leaveEmpty: 'Deje este campo vacío',

  number: {
    min: (limit) => `Introduzca un número mayor o igual que ${limit}`,
    max: (limit) => `Introduzca un número menor o igual que ${limit}`,
    greaterThan: (limit) => `Introduzca un número mayor que ${limit}`,
    lessThan: (limit) => `Introduzca un número menor que ${limit}`,
  },
  date: {
    min: (limit) => `Introduzca una fecha igual o posterior al ${limit}`,
    max: (limit) => `Introduzca una fecha igual o anterior al ${limit}`,
    greaterThan: (limit) => `Introduzca una fecha posterior al ${limit}`,
    lessThan: (limit) => `Introduzca una fecha anterior al ${limit}`,
  },
  characters: {
    min: (count, isOne) => `Introduzca al menos ${count} ${isOne ? 'carácter' : 'caracteres'}`,
    max: (count, isOne) => `Introduzca como máximo ${count} ${isOne ? 'carácter' : 'caracteres'}`,
  },
  items: {
    min: (count, isOne) => `Añada al menos ${count} ${isOne ? 'elemento' : 'elementos'}`,
    max: (count, isOne) => `Incluya como máximo ${count} ${isOne ? 'elemento' : 'elementos'}`,
  },
  keys: {
    min: (count, isOne) => `Rellene al menos ${count} ${isOne ? 'campo' : 'campos'}`,
    max: (count, isOne) => `Rellene como máximo ${count} ${isOne ? 'campo' : 'campos'}`,
  },
  larger: 'Introduzca un número mayor',
  smaller: 'Introduzca un número menor',
  multipleOf: (step) => `Introduzca un múltiplo de ${step}`,
  startsWith: (quoted) => `Introduzca un texto que empiece por ${quoted}`,
  endsWith: (quoted) => `Introduzca un texto que termine en ${quoted}`,

  advice: {
    'utf-8': 'Guarde el archivo como UTF-8',
    delimiter: 'Compruebe qué carácter separa las columnas',
    headings: 'Elimine las líneas que están encima de los encabezados de columna',
    'decimal-point': 'Introduzca un número con punto decimal, como 1234.5',
    'decimal-comma': 'Introduzca un número con coma decimal, como 1234,5',
    'decimal-mark': 'Quite el separador de miles o añada un 0 tras los decimales',
    'no-separators': 'Introduzca el número sin separadores de miles',
    'date-order': 'Introduzca la fecha con el año primero, como 2025-01-31',
    'serial-date': 'Aplique formato de fecha a esta celda',
    'time-zone': 'Añada la diferencia horaria, como +01:00',
    'skipped-time': 'Introduzca otra hora: esta no existe por el cambio de hora',
    table: 'Añada una fila con los encabezados de columna',
    cells: 'Esta fila tiene más celdas que encabezados',
  },

  required: 'Este campo es obligatorio',
  addColumn: 'Añada esta columna',
  unknownKey: 'Este campo no está permitido',
  conflict: 'Este dato entra en conflicto con otro',
  repeat: 'Este elemento ya está en la lista',
  unchecked: 'No se ha podido comprobar',
  tooLarge: 'Los datos son demasiado grandes o tienen demasiados niveles',
  invalid: 'Introduzca un valor válido',
})
