/** The options that the README shows. Its figures are measured with these. */
export const RECOMMENDED = { optimize: true, scriptSetup: true }
