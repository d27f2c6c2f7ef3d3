// Checking the start-up image against the sources, and mapping it.
#include "vm/image.h"

#include "vm/source.h"

#include <fcntl.h>
#include <gc/gc.h>
#include <gc/gc_mark.h>
#include <sys/mman.h>
#include <unistd.h>

static char *const image = (char *)IMAGE_ADDRESS;
static size_t pointers_end; // The offset of the first part that the collector need not scan.
static GC_push_other_roots_proc push_further_roots;

// A descriptor of the executable, or -1 if it does not end with an image.
static int open_image(ImageTrailer *trailer) {
    const int file = open("/proc/self/exe", O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return -1;
    const off_t offset = lseek(file, -(off_t)sizeof *trailer, SEEK_END);
    if (offset > 0 && read(file, trailer, sizeof *trailer) == sizeof *trailer &&
        trailer->checksum == trailer_checksum(trailer) &&
        trailer->file_offset + trailer->starts[PART_COUNT] == (uint64_t)offset)
        return file;
    close(file);
    return -1;
}

bool has_image(void) {
    const int file = open_image(&(ImageTrailer){0});
    if (file >= 0)
        close(file);
    return file >= 0;
}

bool hash_file(int folder, const char *path, size_t size, uint64_t *hash) {
    const int file = openat(folder, path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return false;
    char bytes[1 << 15];
    *hash = 0;
    for (ssize_t count; size > 0; size -= (size_t)count) {
        count = read(file, bytes, size < sizeof bytes ? size : sizeof bytes);
        if (count <= 0)
            break;
        *hash = hash_mix(*hash, hash_bytes(bytes, (size_t)count));
    }
    close(file);
    return size == 0;
}

// Times in whole seconds are too coarse to tell of an edit.
static bool is_same_time(struct timespec a, struct timespec b) {
    return a.tv_sec == b.tv_sec && a.tv_nsec == b.tv_nsec && a.tv_nsec != 0;
}

// A file whose times differ may only have been copied, so then its content decides.
static bool is_unchanged(int bundled, const SourceStamp *stamp) {
    struct stat status;
    uint64_t hash;
    if (fstatat(bundled, stamp->path, &status, 0) != 0 || (uint64_t)status.st_size != stamp->size)
        return false;
    if (is_same_time(status.st_mtim, stamp->modified) &&
        is_same_time(status.st_ctim, stamp->changed))
        return true;
    return hash_file(bundled, stamp->path, stamp->size, &hash) && hash == stamp->hash;
}

static bool has_file(const char *folder, const char *path) {
    return access(format_text("%s/%s", folder, path), F_OK) == 0;
}

// Whether a search for this file's library would meet another file first. The libraries under
// scheme/ are also found without that prefix.
static bool is_hidden(const char *path, const char *const *folders) {
    static const char prefix[] = "scheme/";
    const char *inner = strncmp(path, prefix, strlen(prefix)) ? NULL : path + strlen(prefix);
    if (!has_suffix(path, ".sld"))
        return false;
    for (; *folders; folders++)
        if (has_file(*folders, path) || (inner && has_file(*folders, inner)))
            return true;
    return inner && has_file(bundled_folder, inner);
}

static bool matches_sources(const ImageTrailer *trailer, const char *const *folders) {
    const SourceStamp *stamp = (const SourceStamp *)(image + trailer->starts[PART_STAMPS]);
    const SourceStamp *end = (const SourceStamp *)(image + trailer->starts[PART_STAMPS + 1]);
    const int bundled = open(bundled_folder, O_PATH | O_CLOEXEC);
    if (bundled < 0)
        return false;
    while (stamp < end && is_unchanged(bundled, stamp) && !is_hidden(stamp->path, folders))
        stamp++;
    close(bundled);
    return stamp == end;
}

// Whether an entry of /proc/self/pagemap is that of a private copy, in memory or swapped out.
static bool is_written_page(uint64_t entry) {
    enum { FROM_FILE = 61, SWAPPED = 62, PRESENT = 63 };
    return entry >> SWAPPED & 1 || (entry >> PRESENT & 1 && !(entry >> FROM_FILE & 1));
}

// Only a page that has been written to can point into the heap, and the system knows which have.
// Relocation wrote the first, so a report that denies it is worthless, and all pages are scanned.
static void push_roots(void) {
    const size_t page = (size_t)getpagesize(), count = (pointers_end + page - 1) / page;
    uint64_t entries[count];
    const int map = open("/proc/self/pagemap", O_RDONLY | O_CLOEXEC);
    const bool is_known =
        map >= 0 &&
        pread(map, entries, sizeof entries, IMAGE_ADDRESS / page * sizeof *entries) ==
            (ssize_t)sizeof entries &&
        is_written_page(entries[0]);
    if (map >= 0)
        close(map);
    for (size_t first = 0, end = 0; first < count; first = ++end) {
        while (end < count && (!is_known || is_written_page(entries[end])))
            end++;
        if (end > first)
            GC_push_all(image + first * page, image + end * page);
    }
    if (push_further_roots)
        push_further_roots();
}

static void adopt_image(const ImageTrailer *trailer) {
    for (size_t at = trailer->starts[PART_RELOCATIONS]; at < trailer->starts[PART_RELOCATIONS + 1];
         at += sizeof(uint64_t))
        *(uintptr_t *)(image + *(const uint64_t *)(image + at)) += (uintptr_t)__executable_start;
    memcpy(__start_saved, image, (size_t)(__stop_saved - __start_saved));
    pointers_end = trailer->starts[PART_RAW];
    push_further_roots = GC_get_push_other_roots();
    GC_set_push_other_roots(push_roots);
}

bool load_image(const char *const *folders) {
    ImageTrailer trailer;
    const int file = open_image(&trailer);
    if (file < 0)
        return false;
    char *mapped = mmap(image, trailer.starts[PART_COUNT], PROT_READ | PROT_WRITE, MAP_PRIVATE,
                        file, (off_t)trailer.file_offset);
    close(file);
    if (mapped == MAP_FAILED)
        return false;
    const bool is_usable = mapped == image && matches_sources(&trailer, folders);
    if (is_usable)
        adopt_image(&trailer);
    else
        munmap(mapped, trailer.starts[PART_COUNT]);
    return is_usable;
}
