// Vue's own typings know neither of these.
export const accepted = <p vShow={true} onClick_stop={(event) => event.clientX} />
// @ts-expect-error The event is typed.
export const refused = <p onClick_stop={(event) => event.nothing} />
