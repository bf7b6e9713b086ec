/** An object is a directive if it has a function under one of these names. */
export const DIRECTIVE_HOOKS = [
  'created',
  'beforeMount',
  'mounted',
  'beforeUpdate',
  'updated',
  'beforeUnmount',
  'unmounted',
  'getSSRProps',
]

/**
 * Functions that a compiled file carries when it needs them, since output imports only from `vue`.
 *
 * They are ES5 function declarations: hoisted, so that they can stand at the end of the file, and
 * in no need of further compiling. `$name` is another helper, a global, or an export of `vue`.
 */
export const HELPERS = {
  /**
   * Vue warns when `setup` calls a slot that is not marked `_n` ("normalised"), and a marked slot
   * must do Vue's work itself: run as its author, and return an array of vnodes. It starts to once
   * Vue has read the mark. Libraries that call `vnode.children.default()` get the values as written.
   */
  slots: `function $slots(slots) {
  $Object.keys(slots).forEach(function (name) {
    var slot = slots[name];
    if (typeof slot !== "function" || "_n" in slot) return;
    var owned = $withCtx(slot);
    slots[name] = $Object.defineProperty(function call() {
      return call.installed && this !== slots ? [].concat(owned.apply(null, arguments)).map($toVNode) : slot.apply(this, arguments);
    }, "_n", { get: $install });
  });
  return slots;
}`,

  install: `function $install() {
  return this.installed = true;
}`,

  toVNode: `function $toVNode(value) {
  return $isVNode(value) ? value.el && !value.memo ? $cloneVNode(value) : value : $Array.isArray(value) ? $createVNode($Fragment, null, value.slice()) : value == null || typeof value === "boolean" ? $createCommentVNode() : $createTextVNode($String(value));
}`,

  /** An object with a text form of its own, such as a date or an amount of money, is content. */
  toSlots: `function $toSlots(value, content) {
  return $slots(typeof value === "function" ? { default: value } : {}.toString.call(value) === "[object Object]" && !$isVNode(value) && (!value.toString || value.toString() === "[object Object]") ? $Object.assign({}, value) : { default: content || function () { return [value]; } });
}`,

  optionalSlots: `function $optionalSlots(value) {
  return value ? $toSlots(value) : null;
}`,

  joinSlots: `function $joinSlots(list) {
  return $Object.assign.apply(null, [{}].concat(list));
}`,

  defaultSlot: `function $defaultSlot(slots) {
  var slot = slots && slots.default;
  return slot ? [].concat(slot()) : [];
}`,

  modifiers: `function $modifiers(names) {
  return $Array.isArray(names) ? $Object.fromEntries(names.filter($Boolean).map(function (name) { return [name, true]; })) : names || {};
}`,

  directiveOr: `function $directiveOr(value, name) {
  var hooks = ["${DIRECTIVE_HOOKS.join('", "')}"];
  return typeof value === "function" || value && hooks.some(function (hook) { return typeof value[hook] === "function"; }) ? value : $resolveDirective(name);
}`,

  eachHandler: `function $eachHandler(handlers, wrap) {
  return $Array.isArray(handlers) ? handlers.filter($Boolean).map(function (handler) { return $eachHandler(handler, wrap); }) : handlers && wrap(handlers);
}`,

  /**
   * This file's cache for the component that is rendering. A new vnode names that component;
   * `getCurrentInstance()` names another when a lifecycle hook mounts an app.
   */
  renderCache: `function $renderCache() {
  var owner = $createCommentVNode().ctx;
  var caches = $renderCache.all || ($renderCache.all = new $WeakMap());
  var cache = caches.get(owner);
  if (!cache) {
    (cache = []).owner = owner;
    if (owner) caches.set(owner, cache);
  }
  return cache;
}`,

  /**
   * `v-memo` and `v-once`. One place in the source may run many times in a render, so its vnodes are
   * told apart by the keys of the rows around, and then by turn. An unmounted one is forgotten.
   */
  memo: `function $memo(index, keys, values, render, asCopy) {
  var cache = $renderCache();
  if (!cache.owner) return render();
  var site = cache[index] || (cache[index] = new $Map());
  if (!site.pass || site.pass.tree !== cache.owner.subTree) {
    site.pass = { tree: cache.owner.subTree };
    $queuePostFlushCb(function () { site.pass = null; });
  }
  var path = [site];
  keys.forEach(function (key, at) { path.push(path[at].get(key) || path[at].set(key, new $Map()).get(key)); });
  var row = path[keys.length];
  var turn = row.turn = row.seen === site.pass ? row.turn + 1 : 0;
  row.seen = site.pass;
  var vnode = row.get(turn);
  if (!vnode || vnode.memo.length !== values.length || !vnode.memo.every(function (value, at) { return $Object.is(value, values[at]); })) {
    row.set(turn, vnode = $cloneVNode(render(), { onVnodeBeforeUnmount: function () {
      if (row.get(turn) === vnode) row.delete(turn);
      for (var at = keys.length; at && !path[at].size; at--) path[at - 1].delete(keys[at - 1]);
    } }));
    vnode.memo = values.slice();
  }
  return asCopy ? $copyTree(vnode) : vnode;
}`,

  copyTree: `function $copyTree(value) {
  if (!$isVNode(value)) return $Array.isArray(value) ? value.map($copyTree) : value;
  var copy = $cloneVNode(value);
  copy.children = $copyTree(value.children);
  if (copy.dynamicChildren) copy.patchFlag = -2;
  return copy;
}`,

  /** For `x = f(<A>{x}</A>)`: the old `x` if `f` has made it vnodes, which would hold themselves. */
  oldIfVNodes: `function $oldIfVNodes(now, before) {
  return $isVNode(now) || $Array.isArray(now) && now.some($isVNode) ? before : now;
}`,

  /**
   * Lists the descendants that can change. Vue's `openBlock` would also collect vnodes that the
   * user's expressions happen to create, such as those of a `computed`. Flags: -2 is "compare in
   * full", -1 "cached", and 32 matters only to hydration. A component that can be hot-reloaded gets
   * no blocks: for it, Vue copies the DOM node of a replaced child to its successor.
   */
  block: `function $block(vnode, found) {
  var children = vnode.children;
  if (!found) {
    if (vnode.ctx && vnode.ctx.type.__hmrId) return vnode;
    found = vnode.dynamicChildren = [];
  }
  if (vnode.shapeFlag & 16) for (var index = 0; index < children.length; index++) {
    var child = children[index], flag = child.patchFlag;
    if (flag === -1) continue;
    if (child.dynamicChildren || flag && flag !== 32) found.push(child);
    else $block(child, found);
  }
  return vnode;
}`,

  /**
   * A child of a block whose vnode is known to be fresh. Unless it is a block, it is compared in
   * full. Text gets a Fragment: within a block, Vue takes a text node's place to be fixed.
   */
  hole: `function $hole(value) {
  var vnode = $toVNode(value == null || typeof value === "boolean" || typeof value === "object" ? value : [value]);
  if (!vnode.dynamicChildren) vnode.patchFlag = -2;
  return vnode;
}`,

  /**
   * Children as one string when all are text, which saves a vnode for each. Not an empty one,
   * against which hydration would check nothing.
   */
  text: `function $text(values) {
  for (var text = "", index = 0; index < values.length; index++) {
    var value = values[index];
    if (typeof value !== "string" && typeof value !== "number") return values;
    text += value;
  }
  return text || values;
}`,

  loneText: `function $loneText(value) {
  return value && typeof value === "string" ? value : typeof value === "number" ? "" + value : [value];
}`,

  /** The id of scoped styles is known only at run time. In `html`, every "<" opens a tag. */
  staticRun: `function $staticRun(html, count) {
  var vnode = $createStaticVNode(html, count);
  if (vnode.scopeId) vnode.children = html.replace(/<\\w+/g, function (tag) { return tag + " " + vnode.scopeId; });
  vnode.patchFlag = -1;
  return vnode;
}`,

  /**
   * Stable slots for a vnode that other code can reach. Vue reads `$stable` when it compares two
   * vnodes; the answer is yes only if both are from one place and nobody has changed their slots.
   */
  stable: `function $stable(vnode, site) {
  if (!(vnode.shapeFlag & 32)) return vnode;
  var origins = $stable.origins || ($stable.origins = new $WeakMap());
  origins.set(vnode.children, { vnode: vnode, site: site, written: $Object.assign({}, vnode.children) });
  $Object.defineProperty(vnode.children, "$stable", $stable.flag || ($stable.flag = { configurable: true, set: function () {}, get: function () {
    var origin = origins.get(this), child = origin && origin.vnode.component;
    return !!child && child.vnode.children !== this && [this, child.vnode.children].every(function (slots) {
      var other = origins.get(slots), name;
      if (!other || other.site !== origin.site) return false;
      for (name in slots) if (slots[name] !== other.written[name]) return false;
      for (name in other.written) if (!(name in slots)) return false;
      return true;
    });
  } }));
  return vnode;
}`,
} as const

export type HelperName = keyof typeof HELPERS

export const HELPER_GLOBALS = new Set(['Array', 'Boolean', 'Map', 'Object', 'String', 'WeakMap'])
