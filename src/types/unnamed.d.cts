/** Sheds the alias that it defines, so that a message lists the props and not the alias's arguments. */
export type Unnamed<Type> = Type
