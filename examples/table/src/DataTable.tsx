import { ElButton, ElInput, ElPagination, ElTable, ElTableColumn } from 'element-plus'
import { computed, defineComponent, ref, type SetupContext, type SlotsType } from 'vue'
import './data-table.css?scoped'

export type Row = Record<string, string | number>

/** All but `editable` goes to Element Plus as it is. */
export interface Column {
  prop?: string
  type?: string
  label?: string
  editable?: boolean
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
    const shown = computed(() => rows.slice((page.value - 1) * pageSize, page.value * pageSize))

    const renderColumn = ({ editable, ...column }: Column) => {
      const { prop = '', label } = column
      const editor = ({ row }: { row: Row }) => <ElInput v-model={row[prop]} aria-label={label} />
      const own = { header: slots[`${prop}-header`], default: editable ? editor : slots[prop] }
      return <ElTableColumn key={prop} {...column} v-slots={column.type ? null : own} />
    }

    return () => (
      <div>
        <ElTable
          data={shown.value}
          rowKey="id"
          {...options}
          onSelection-change={(chosen: T[]) => emit('select', chosen)}
        >
          {columns.map(renderColumn)}
          <ElTableColumn label="Actions" width={110}>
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
