/** Eight shared bytes. Writing a number and reading it back as another type shows its bits. */
export const scratch: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))
