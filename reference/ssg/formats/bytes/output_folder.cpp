#include "ssg/formats/bytes/output_folder.hpp"

#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstring>
#include <filesystem>

#include "ssg/model/file_error.hpp"

namespace ssg {
namespace {

using FolderEntry = OutputFolder::Entry;

/// The first entry of each folder that is not finished.
std::array<std::atomic<const FolderEntry*>, 64> unfinished_folders;

void replace_first_entry(const FolderEntry* before, const FolderEntry* after) {
  for (std::atomic<const FolderEntry*>& slot : unfinished_folders) {
    const FolderEntry* expected = before;
    if (slot.compare_exchange_strong(expected, after)) return;
  }
}

void remove_entries(const FolderEntry* entry) noexcept {
  for (; entry != nullptr; entry = entry->next) {
    entry->next == nullptr ? rmdir(entry->path.c_str()) : unlink(entry->path.c_str());
  }
}

}  // namespace

OutputFolder::OutputFolder(const std::string& path) : path_(path) {
  namespace fs = std::filesystem;
  if (path.empty()) throw Error("the name of the folder is empty");
  std::error_code failed;
  if (fs::exists(path, failed) &&
      (!fs::is_directory(path, failed) || !fs::is_empty(path, failed))) {
    throw FileError(path, 0, "it exists, and is not an empty folder; remove it, or name another");
  }
  fs::path target = fs::weakly_canonical(fs::absolute(path, failed), failed);
  if (!target.has_filename()) target = target.parent_path();
  target_ = target;
  for (unsigned serial = 0; entries_.empty(); ++serial) {
    temporary_ = target.parent_path() / fmt::format(".ssg-{}-folder-{}.tmp", getpid(), serial);
    if (mkdir(temporary_.c_str(), 0777) == 0) push(temporary_);
    check(!entries_.empty() || errno == EEXIST);
  }
}

OutputFolder::~OutputFolder() {
  if (entries_.empty()) return;
  remove_entries(&entries_.front());
  replace_first_entry(&entries_.front(), nullptr);
}

const std::string& OutputFolder::add(const std::string& name) {
  push(temporary_ + '/' + name);
  return entries_.front().path;
}

void OutputFolder::commit() {
  check(rename(temporary_.c_str(), target_.c_str()) == 0);
  replace_first_entry(&entries_.front(), nullptr);
  entries_.clear();
}

void OutputFolder::remove_unfinished() noexcept {
  for (const std::atomic<const FolderEntry*>& slot : unfinished_folders)
    remove_entries(slot.load());
}

void OutputFolder::push(std::string path) {
  const Entry* before = entries_.empty() ? nullptr : &entries_.front();
  entries_.push_front({std::move(path), before});
  replace_first_entry(before, &entries_.front());
}

void OutputFolder::check(bool success) const {
  if (!success)
    throw FileError(path_, 0, fmt::format("cannot be written: {}", std::strerror(errno)));
}

}  // namespace ssg
