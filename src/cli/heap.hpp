#pragma once

#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

namespace whittle::cli {

/// By default glibc returns the heap to the system after each small model, and the next one pays
/// for it in page faults. That is a program's to change, not a library's.
inline void keep_freed_memory() {
#ifdef __GLIBC__
    mallopt(M_TRIM_THRESHOLD, 32 << 20);
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
#endif
}

}  // namespace whittle::cli
