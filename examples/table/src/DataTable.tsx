import { ElButton, ElInput, ElPagination, ElTable, ElTableColumn } from 'element-plus'
import { computed, defineComponent, ref, type PropType } from 'vue'

export type Row = Record<string, string | number>

/** All but `editable` goes to Element Plus as it is. */
export interface Column {
  prop?: string
  type?: string
  label?: string
  editable?: boolean
}

const PAGE_SIZE = 5

/** The slot `name` fills the cells of the column `name`, and `name-header` its header. */
export default defineComponent({
  props: {
    columns: { type: Array as PropType<Column[]>, required: true },
    rows: { type: Array as PropType<Row[]>, required: true },
    options: Object,
  },
  emits: ['select', 'remove'],
  setup(props, { slots, emit }) {
    const wantedPage = ref(1)
    const page = computed({
      get: () => Math.min(wantedPage.value, Math.ceil(props.rows.length / PAGE_SIZE) || 1),
      set: (value) => (wantedPage.value = value),
    })
    const shown = computed(() =>
      props.rows.slice((page.value - 1) * PAGE_SIZE, page.value * PAGE_SIZE),
    )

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
          {...props.options}
          onSelection-change={(rows: Row[]) => emit('select', rows)}
        >
          {props.columns.map(renderColumn)}
          <ElTableColumn label="Actions" width={110}>
            {({ row }: { row: Row }) => (
              <ElButton link type="danger" onClick={() => emit('remove', row)}>
                Remove
              </ElButton>
            )}
          </ElTableColumn>
        </ElTable>
        <ElPagination
          layout="total, prev, pager, next"
          total={props.rows.length}
          pageSize={PAGE_SIZE}
          v-model:current-page={page.value}
        />
      </div>
    )
  },
})
