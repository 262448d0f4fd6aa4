/**
 * V8 allocates a box for each double that enters or leaves a function which it has not inlined, and it inlines only
 * short ones. So a long algorithm takes its doubles from here, and leaves its result here, behind a short function
 * with the usual signature. It reads them before it draws, and writes last, as a user's source may make a draw too.
 */
export const slots = /* @__PURE__ */ new Float64Array(4);
