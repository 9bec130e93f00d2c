import { vi } from 'vitest'

// Test files share a process. Each file still imports our modules afresh, so that its mocks do not reach another
// file.
vi.resetModules()
