// The folder of `--evidence`. docs/evidence.md says what it holds.
#pragma once

#include "reference/program/verify/row.hpp"
#include "ssg/formats/bytes/output_folder.hpp"

namespace ssg::cli {

class Evidence {
 public:
  /// A file of the folder cannot be written. That is no fault of the property at hand.
  class WriteError : public FileError {
   public:
    explicit WriteError(const FileError& cause) : FileError(cause) {}
  };

  /// The request names the folder. Its input is copied at once.
  explicit Evidence(const Request& request);

  void start_model();
  void start_row(const Row& row);
  /// For the row at hand. It lasts as long as this object and the model.
  Witness witness(const Model& model);
  void finish_row(const Row& row, const std::vector<std::string>& notes);
  /// Until this is called, there is no folder.
  void commit();

 private:
  /// Returns the name of the copy.
  std::string copy(const std::string& path, std::string_view role);
  void copy_input(const Request& request);
  std::string new_name(std::string_view wish);
  /// Returns the file's path.
  const std::string& write(const std::string& name, const std::function<void(std::ostream&)>& fill);
  void write_states(const Model& model);
  void add_game(const Model& model, const SolvedGame& solved);
  void say(std::string_view word, std::string_view text);

  OutputFolder folder_;
  bool as_bounds_;
  /// Each file's name, and where it is for now.
  std::map<std::string, std::string> files_;
  /// How often each name was wished for, in lower case.
  std::map<std::string, std::size_t> uses_;
  std::string account_;
  std::string answers_;
  std::string row_name_;
  /// Of the model at hand. It is empty until it is written.
  std::string states_file_;
};

}  // namespace ssg::cli
