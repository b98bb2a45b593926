#include "ssg/game/matrix.hpp"

#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>

#include "ssg/game/error.hpp"

namespace ssg {

class FlintMatrix {
 public:
  FlintMatrix(std::size_t rows, std::size_t columns) {
    fmpq_mat_init(&handle_, static_cast<slong>(rows), static_cast<slong>(columns));
  }
  explicit FlintMatrix(const Matrix& square) : FlintMatrix(square.size(), square.size()) {
    for (std::size_t i = 0; i < square.size(); ++i) {
      if (square[i].size() != square.size()) throw Error("the matrix is not square");
      for (std::size_t j = 0; j < square.size(); ++j) set(i, j, square[i][j]);
    }
  }
  FlintMatrix(const FlintMatrix&) = delete;
  FlintMatrix& operator=(const FlintMatrix&) = delete;
  ~FlintMatrix() { fmpq_mat_clear(&handle_); }

  void set(std::size_t i, std::size_t j, const Rational& number) {
    fmpz_set(fmpq_numref(entry(i, j)), &number.numerator().handle_);
    fmpz_set(fmpq_denref(entry(i, j)), &number.denominator().handle_);
  }

  Rational get(std::size_t i, std::size_t j) {
    Integer numerator;
    Integer denominator;
    fmpz_set(&numerator.handle_, fmpq_numref(entry(i, j)));
    fmpz_set(&denominator.handle_, fmpq_denref(entry(i, j)));
    return Rational::reduce(std::move(numerator), std::move(denominator), 1);
  }

  bool solve(const FlintMatrix& a, const FlintMatrix& b) {
    return fmpq_mat_solve(&handle_, &a.handle_, &b.handle_) != 0;
  }

  Rational determinant() const {
    FlintMatrix result(1, 1);
    fmpq_mat_det(result.entry(0, 0), &handle_);
    return result.get(0, 0);
  }

 private:
  fmpq* entry(std::size_t i, std::size_t j) {
    return fmpq_mat_entry(&handle_, static_cast<slong>(i), static_cast<slong>(j));
  }

  fmpq_mat_struct handle_{};
};

std::vector<Rational> solve_linear_system(const Matrix& a, const std::vector<Rational>& b) {
  if (a.size() != b.size()) throw Error("the two sides of the system differ in size");
  FlintMatrix right(b.size(), 1);
  for (std::size_t i = 0; i < b.size(); ++i) right.set(i, 0, b[i]);
  FlintMatrix solution(b.size(), 1);
  if (!solution.solve(FlintMatrix(a), right)) throw Error("the matrix is singular");
  std::vector<Rational> x(b.size());
  for (std::size_t i = 0; i < b.size(); ++i) x[i] = solution.get(i, 0);
  return x;
}

Rational determinant(const Matrix& a) { return FlintMatrix(a).determinant(); }

}  // namespace ssg
