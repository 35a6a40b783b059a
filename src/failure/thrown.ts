/**
 * Whether an engine says that the stack ran out. It takes the name too, since a callback's error may
 * only be quoting its input. Not a regular expression: compiling one with no stack left can crash V8.
 */
export const saysOverflow = (name: unknown, message: string): boolean =>
  // V8 and JavaScriptCore
  (name === 'RangeError' && message.startsWith('Maximum call stack')) ||
  // V8, for a pattern that it had no room to parse, or to analyse
  (name === 'SyntaxError' &&
    (message.endsWith('Maximum call stack size exceeded') || message.endsWith('Stack overflow'))) ||
  // SpiderMonkey and QuickJS
  (name === 'InternalError' && (message === 'too much recursion' || message === 'stack overflow'))
