import type { Issue } from '../../core/error/issue.js'
import { toLocale } from '../locale.js'

/**
 * Words an issue in Brazilian Portuguese. It is model-translated from `en`.
 *
 * @example
 * import { pt } from 'fp-decode/locales'
 * pipe(D.string, D.minLength(3), D.withMessage(pt))('ab') // => left('Digite pelo menos 3 caracteres')
 */
export const pt: (issue: Issue) => string = /* @__PURE__ */ toLocale({
  tag: 'pt',
  or: ' ou ',
  decimalMark: ',',
  quote: (text) => `“${text}”`,
  yes: 'sim',
  no: 'não',

  nouns: {
    value: 'um valor',
    string: 'um texto',
    number: 'um número',
    integer: 'um número inteiro',
    decimal: 'um número como 1234.5',
    array: 'uma lista',
    object: 'um grupo de campos',
    pattern: 'um texto no formato exigido',
    email: 'um endereço de e-mail válido',
    url: 'um endereço web que comece com http:// ou https://',
    uri: 'um endereço completo com o esquema (URI)',
    uuid: 'um UUID válido',
    base64: 'um texto válido em Base64',
    json: 'um JSON válido',
    hostname: 'um nome de servidor válido',
    ipv4: 'um endereço IPv4 válido',
    ipv6: 'um endereço IPv6 válido',
    date: 'uma data válida',
    time: 'um horário com o fuso',
    'date-time': 'uma data e hora válidas',
    duration: 'uma duração como PT30M',
    'local-time': 'um horário como 09:30',
    'local-date-time': 'uma data e hora como 2025-01-31T09:30',
    'comma-separated': 'itens separados por vírgulas',
  },
  enter: (options) => `Informe ${options}`,
  choose: (options) => `Escolha ${options}`,
  chooseAllowed: 'Escolha uma das opções permitidas',
  chooseFile: 'Escolha um arquivo',
  confirm: 'Confirme para continuar',
  leaveEmpty: 'Deixe este campo vazio',

  number: {
    min: (limit) => `Informe um número maior ou igual a ${limit}`,
    max: (limit) => `Informe um número menor ou igual a ${limit}`,
    greaterThan: (limit) => `Informe um número maior que ${limit}`,
    lessThan: (limit) => `Informe um número menor que ${limit}`,
  },
  date: {
    min: (limit) => `Informe uma data a partir de ${limit}`,
    max: (limit) => `Informe uma data até ${limit}`,
    greaterThan: (limit) => `Informe uma data posterior a ${limit}`,
    lessThan: (limit) => `Informe uma data anterior a ${limit}`,
  },
  characters: {
    min: (count, isOne) => `Digite pelo menos ${count} ${isOne ? 'caractere' : 'caracteres'}`,
    max: (count, isOne) => `Digite no máximo ${count} ${isOne ? 'caractere' : 'caracteres'}`,
  },
  items: {
    min: (count, isOne) => `Adicione pelo menos ${count} ${isOne ? 'elemento' : 'elementos'}`,
    max: (count, isOne) => `Inclua no máximo ${count} ${isOne ? 'elemento' : 'elementos'}`,
  },
  keys: {
    min: (count, isOne) => `Preencha pelo menos ${count} ${isOne ? 'campo' : 'campos'}`,
    max: (count, isOne) => `Preencha no máximo ${count} ${isOne ? 'campo' : 'campos'}`,
  },
  larger: 'Informe um número maior',
  smaller: 'Informe um número menor',
  multipleOf: (step) => `Informe um múltiplo de ${step}`,
  startsWith: (quoted) => `Informe um texto que comece com ${quoted}`,
  endsWith: (quoted) => `Informe um texto que termine com ${quoted}`,

  advice: {
    'utf-8': 'Salve o arquivo como UTF-8',
    delimiter: 'Verifique qual caractere separa as colunas',
    headings: 'Remova as linhas acima dos cabeçalhos das colunas',
    'decimal-point': 'Informe um número com ponto decimal, como 1234.5',
    'decimal-comma': 'Informe um número com vírgula decimal, como 1234,5',
    'decimal-mark': 'Remova o separador de milhares ou acrescente um 0 após as casas decimais',
    'no-separators': 'Informe o número sem separadores de milhares',
    'date-order': 'Informe a data com o ano primeiro, como 2025-01-31',
    'serial-date': 'Formate esta célula como data',
    'time-zone': 'Acrescente o fuso horário, como +01:00',
    'skipped-time': 'Informe outro horário: este não existe devido à mudança de hora',
    table: 'Adicione uma linha com os cabeçalhos das colunas',
    cells: 'Esta linha tem mais células do que cabeçalhos',
  },

  required: 'Este campo é obrigatório',
  addColumn: 'Adicione esta coluna',
  unknownKey: 'Este campo não é permitido',
  conflict: 'Este dado entra em conflito com outro',
  repeat: 'Este valor já está na lista',
  unchecked: 'Não foi possível verificar',
  tooLarge: 'Os dados são grandes demais ou têm níveis demais',
  invalid: 'Informe um valor válido',
})
