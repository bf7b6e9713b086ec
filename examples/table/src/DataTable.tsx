import {
  ElButton,
  ElInput,
  ElPagination,
  ElTable,
  ElTableColumn,
  type TableInstance,
} from 'element-plus'
import { computed, defineComponent, ref, watch, type SetupContext, type SlotsType } from 'vue'
import './data-table.css?scoped'

export type Row = Record<string, string | number>

/** All but `editable` and `sortable` goes to Element Plus as it is. */
export interface Column {
  prop?: string
  type?: string
  label?: string
  editable?: boolean
  sortable?: boolean
}

interface Sort {
  prop: string | null
  order: 'ascending' | 'descending' | null
}

interface Props<T> {
  columns: Column[]
  rows: T[]
  pageSize?: number
  options?: object
}

type Events<T> = { select: [rows: T[]]; remove: [row: T] }

/** The slot `name` fills the cells of the column `name`, and `name-header` its header. */
type Slots<T> = SlotsType<{
  [header: `${string}-header`]: () => unknown
  [name: string]: (scope: { row: T }) => unknown
}>

function sortRows<T extends Row>(rows: T[], { prop, order }: Sort): T[] {
  if (!prop || !order) return rows
  const sign = order === 'ascending' ? 1 : -1
  return [...rows].sort(({ [prop]: a }, { [prop]: b }) => {
    const areNumbers = typeof a === 'number' && typeof b === 'number'
    return sign * (areNumbers ? a - b : String(a).localeCompare(String(b)))
  })
}

export default defineComponent(
  <T extends Row>(
    { columns, rows, pageSize = 5, options }: Props<T>,
    { slots, emit }: SetupContext<Events<T>, Slots<T>>,
  ) => {
    const wantedPage = ref(1)
    const page = computed({
      get: () => Math.min(wantedPage.value, Math.ceil(rows.length / pageSize) || 1),
      set: (value) => (wantedPage.value = value),
    })

    // Element Plus gets one page, so all rows are sorted here first.
    const sort = ref<Sort>({ prop: null, order: null })
    const sorted = computed(() => sortRows(rows, sort.value))
    const shown = computed(() =>
      sorted.value.slice((page.value - 1) * pageSize, page.value * pageSize),
    )
    function changeSort({ prop, order }: Sort) {
      sort.value = { prop, order }
      page.value = 1
    }

    // `reserveSelection` keeps the ticks of other pages, and would also keep those of removed rows.
    const table = ref<TableInstance>()
    watch(
      () => new Set(rows.map((row) => row.id)),
      (ids) => {
        for (const row of (table.value?.getSelectionRows() ?? []) as Row[]) {
          if (!ids.has(row.id)) table.value?.toggleRowSelection(row, false)
        }
      },
    )

    const renderColumn = ({ editable, sortable, ...column }: Column) => {
      const { prop = '', label } = column
      const editor = ({ row }: { row: Row }) => <ElInput v-model={row[prop]} aria-label={label} />
      const own = { header: slots[`${prop}-header`], default: editable ? editor : slots[prop] }
      return (
        <ElTableColumn
          key={prop}
          {...column}
          sortable={sortable && 'custom'}
          reserveSelection={column.type === 'selection'}
          v-slots={column.type ? null : own}
        />
      )
    }

    return () => (
      <div>
        <ElTable
          ref={table}
          data={shown.value}
          rowKey="id"
          {...options}
          onSort-change={changeSort}
          onSelection-change={(chosen: T[]) => emit('select', chosen)}
        >
          {columns.map(renderColumn)}
          <ElTableColumn label="Actions" minWidth={72} fixed="right">
            {({ row }: { row: T }) => (
              <ElButton link type="danger" onClick={() => emit('remove', row)}>
                Remove
              </ElButton>
            )}
          </ElTableColumn>
        </ElTable>
        <ElPagination
          class="pages"
          layout="total, prev, pager, next"
          total={rows.length}
          pageSize={pageSize}
          v-model:current-page={page.value}
        />
      </div>
    )
  },
)
