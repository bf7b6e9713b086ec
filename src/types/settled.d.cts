/**
 * The same members. TypeScript works out the `as` clause of a mapped type again at each look-up of
 * an attribute, which was most of the cost of these typings. Behind this, it does so once.
 */
export type Settled<Members> = { [Name in keyof Members]: Members[Name] }
