import { vi } from 'vitest'

// Test files share a process. Each still gets our modules anew, so that one file's mocks reach no other.
vi.resetModules()
