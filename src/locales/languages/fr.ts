import type { Issue } from '../../core/error/issue.js'
import { toLocale } from '../locale.js'

/**
 * Words an issue in French. It is model-translated from `en`.
 *
 * @example
 * import { fr } from 'fp-decode/locales'
 * pipe(D.string, D.minLength(3), D.withMessage(fr))('ab') // => left('Saisissez au moins 3 caractères')
 */
export const fr: (issue: Issue) => string = /* @__PURE__ */ toLocale({
  tag: 'fr',
  or: ' ou ',
  decimalMark: ',',
  quote: (text) => `«\u00a0${text}\u00a0»`,
  yes: 'oui',
  no: 'non',

  nouns: {
    value: 'une valeur',
    string: 'un texte',
    number: 'un nombre',
    integer: 'un nombre entier',
    decimal: 'un nombre comme 1234.5',
    array: 'une liste',
    object: 'un groupe de champs',
    pattern: 'un texte au format demandé',
    email: 'une adresse e-mail valide',
    url: 'une adresse web commençant par http:// ou https://',
    uri: 'une adresse complète avec son schéma (URI)',
    uuid: 'un UUID valide',
    base64: 'un texte valide en Base64',
    json: 'du JSON valide',
    hostname: 'un nom d’hôte valide',
    ipv4: 'une adresse IPv4 valide',
    ipv6: 'une adresse IPv6 valide',
    date: 'une date valide',
    time: 'une heure avec son fuseau horaire',
    'date-time': 'une date et une heure valides',
    duration: 'une durée comme PT30M',
    'local-time': 'une heure comme 09:30',
    'local-date-time': 'une date et une heure comme 2025-01-31T09:30',
    'comma-separated': 'des éléments séparés par des virgules',
  },
  enter: (options) => `Saisissez ${options}`,
  choose: (options) => `Choisissez ${options}`,
  chooseAllowed: 'Choisissez l’une des options autorisées',
  chooseFile: 'Choisissez un fichier',
  confirm: 'Confirmez pour continuer',
  leaveEmpty: 'Laissez ce champ vide',

  number: {
    min: (limit) => `Saisissez un nombre supérieur ou égal à ${limit}`,
    max: (limit) => `Saisissez un nombre inférieur ou égal à ${limit}`,
    greaterThan: (limit) => `Saisissez un nombre supérieur à ${limit}`,
    lessThan: (limit) => `Saisissez un nombre inférieur à ${limit}`,
  },
  date: {
    min: (limit) => `Saisissez une date égale ou postérieure au ${limit}`,
    max: (limit) => `Saisissez une date égale ou antérieure au ${limit}`,
    greaterThan: (limit) => `Saisissez une date postérieure au ${limit}`,
    lessThan: (limit) => `Saisissez une date antérieure au ${limit}`,
  },
  characters: {
    min: (count, isOne) => `Saisissez au moins ${count} ${isOne ? 'caractère' : 'caractères'}`,
    max: (count, isOne) => `Saisissez au plus ${count} ${isOne ? 'caractère' : 'caractères'}`,
  },
  items: {
    min: (count, isOne) => `Ajoutez au moins ${count} ${isOne ? 'élément' : 'éléments'}`,
    max: (count, isOne) => `Indiquez au plus ${count} ${isOne ? 'élément' : 'éléments'}`,
  },
  keys: {
    min: (count, isOne) => `Remplissez au moins ${count} ${isOne ? 'champ' : 'champs'}`,
    max: (count, isOne) => `Remplissez au plus ${count} ${isOne ? 'champ' : 'champs'}`,
  },
  larger: 'Saisissez un nombre plus grand',
  smaller: 'Saisissez un nombre plus petit',
  multipleOf: (step) => `Saisissez un multiple de ${step}`,
  startsWith: (quoted) => `Saisissez un texte commençant par ${quoted}`,
  endsWith: (quoted) => `Saisissez un texte se terminant par ${quoted}`,

  advice: {
    'utf-8': 'Enregistrez le fichier en UTF-8',
    delimiter: 'Vérifiez quel caractère sépare les colonnes',
    headings: 'Supprimez les lignes au-dessus des en-têtes de colonnes',
    'decimal-point': 'Saisissez un nombre avec un point décimal, comme 1234.5',
    'decimal-comma': 'Saisissez un nombre avec une virgule décimale, comme 1234,5',
    'decimal-mark': 'Supprimez le séparateur de milliers ou ajoutez un 0 après les décimales',
    'no-separators': 'Saisissez le nombre sans séparateur de milliers',
    'date-order': 'Saisissez la date en commençant par l’année, comme 2025-01-31',
    'serial-date': 'Appliquez un format de date à cette cellule',
    'time-zone': 'Ajoutez le décalage horaire, comme +01:00',
    'skipped-time':
      'Saisissez une autre heure\u00a0: celle-ci n’existe pas à cause du changement d’heure',
    table: 'Ajoutez une ligne avec les en-têtes de colonnes',
    cells: 'Cette ligne a plus de cellules que d’en-têtes',
  },

  required: 'Ce champ est obligatoire',
  addColumn: 'Ajoutez cette colonne',
  unknownKey: 'Ce champ n’est pas autorisé',
  conflict: 'Cette saisie est en conflit avec une autre',
  repeat: 'Cet élément figure déjà dans la liste',
  unchecked: 'La vérification n’a pas pu être effectuée',
  tooLarge: 'Les données sont trop volumineuses ou trop imbriquées',
  invalid: 'Saisissez une valeur valide',
})
