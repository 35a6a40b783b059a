import type { Issue } from '../../core/error/issue.js'
import { toLocale } from '../locale.js'

/**
 * Words an issue in Japanese. It is model-translated from `en`.
 *
 * @example
 * import { ja } from 'fp-decode/locales'
 * pipe(D.string, D.minLength(3), D.withMessage(ja))('ab') // => left('3文字以上で入力してください')
 */
export const ja: (issue: Issue) => string = /* @__PURE__ */ toLocale({
  tag: 'ja',
  or: 'または',
  decimalMark: '.',
  quote: (text) => `「${text}」`,
  yes: '「はい」',
  no: '「いいえ」',

  nouns: {
    value: '値',
    string: '文字列',
    number: '数値',
    integer: '整数',
    decimal: '1234.5のような数値',
    array: 'リスト',
    object: '項目のグループ',
    pattern: '指定された形式の文字列',
    email: '有効なメールアドレス',
    url: 'http://またはhttps://で始まるURL',
    uri: 'スキームを含む完全なアドレス（URI）',
    uuid: '有効なUUID',
    base64: '有効なBase64形式の文字列',
    json: '有効なJSON',
    hostname: '有効なホスト名',
    ipv4: '有効なIPv4アドレス',
    ipv6: '有効なIPv6アドレス',
    date: '有効な日付',
    time: 'タイムゾーン付きの時刻',
    'date-time': '有効な日時',
    duration: '期間（例：PT30M）',
    'local-time': '時刻（例：09:30）',
    'local-date-time': '日時（例：2025-01-31T09:30）',
    'comma-separated': 'カンマ区切りの項目',
  },
  enter: (options) => `${options}を入力してください`,
  choose: (options) => `${options}を選択してください`,
  chooseAllowed: '選択肢の中から選んでください',
  chooseFile: 'ファイルを選択してください',
  confirm: '続行するにはチェックを入れてください',
  leaveEmpty: 'この項目は空欄にしてください',

  number: {
    min: (limit) => `${limit}以上の数値を入力してください`,
    max: (limit) => `${limit}以下の数値を入力してください`,
    greaterThan: (limit) => `${limit}より大きい数値を入力してください`,
    lessThan: (limit) => `${limit}未満の数値を入力してください`,
  },
  date: {
    min: (limit) => `${limit}以降の日付を入力してください`,
    max: (limit) => `${limit}以前の日付を入力してください`,
    greaterThan: (limit) => `${limit}より後の日付を入力してください`,
    lessThan: (limit) => `${limit}より前の日付を入力してください`,
  },
  characters: {
    min: (count) => `${count}文字以上で入力してください`,
    max: (count) => `${count}文字以内で入力してください`,
  },
  items: {
    min: (count) => `${count}件以上指定してください`,
    max: (count) => `${count}件以内で指定してください`,
  },
  keys: {
    min: (count) => `${count}項目以上入力してください`,
    max: (count) => `入力する項目は${count}個以内にしてください`,
  },
  larger: 'より大きい数値を入力してください',
  smaller: 'より小さい数値を入力してください',
  multipleOf: (step) => `${step}の倍数を入力してください`,
  startsWith: (quoted) => `${quoted}で始まる文字列を入力してください`,
  endsWith: (quoted) => `${quoted}で終わる文字列を入力してください`,

  advice: {
    'utf-8': 'ファイルをUTF-8で保存してください',
    delimiter: '列の区切り文字を確認してください',
    headings: '列の見出しより上の行を削除してください',
    'decimal-point': '1234.5のように、小数点にピリオドを使って入力してください',
    'decimal-comma': '1234,5のように、小数点にコンマを使って入力してください',
    'decimal-mark': '桁区切りを削除するか、小数の末尾に0を追加してください',
    'no-separators': '桁区切りを付けずに入力してください',
    'date-order': '2025-01-31のように、年から順に日付を入力してください',
    'serial-date': 'このセルの表示形式を日付にしてください',
    'time-zone': '+01:00のように、時差を追加してください',
    'skipped-time': '時刻の切り替えにより存在しない時刻です。別の時刻を入力してください',
    table: '列見出しの行を追加してください',
    cells: 'この行には見出しより多くのセルがあります',
  },

  required: 'この項目は必須です',
  addColumn: 'この列を追加してください',
  unknownKey: 'この項目は指定できません',
  conflict: '他の入力内容と矛盾しています',
  repeat: 'すでにリストに含まれています',
  unchecked: '入力内容を確認できませんでした',
  tooLarge: 'データが大きすぎるか、階層が深すぎます',
  invalid: '有効な値を入力してください',
})
