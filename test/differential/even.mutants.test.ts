// @vitest-environment jsdom
import { testMutants } from './catch-mutants.ts'

testMutants(0)
