import { watchApps } from './apps.ts'
import { trackComponents } from './components.ts'
import { trackModules } from './modules.ts'

/** The module that the dev server gives the page. */
export const HOT_RUNTIME = `import * as vue from "vue";
const hot = Object.assign(import.meta.hot, { load: (url) => import(/* @vite-ignore */ url) });
const apps = (${String(watchApps)})(vue);
const components = (${String(trackComponents)})(vue, apps);
export default (${String(trackModules)})(vue, hot, apps, components);`
