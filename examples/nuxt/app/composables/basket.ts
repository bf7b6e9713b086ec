/** How many of each plant, shared by all pages. */
export const useBasket = () => useState<Record<string, number>>('basket', () => ({}))
