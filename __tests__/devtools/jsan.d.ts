declare module 'jsan' {
  export function stringify(
    value: unknown,
    replacer: unknown,
    indent: null,
    options: unknown,
  ): string
}
