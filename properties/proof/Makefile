# checker/proof/build runs this in a folder beside that of the checker's products.
programs := ssg-solve-verified ssg-lemmas-verified
library := GSIA
paths := -Q . GSIA -Q ../proof SSG
include ../proof/rules.mk

text.ml reader.ml program.ml fatal.c: %: ../proof/%
	cp $< $@

ssg-solve-verified: $(reader) files.ml solve.ml
	$(link)

# Both programs compile the same modules, so one waits for the other.
ssg-lemmas-verified: $(reader) files.ml lemmas.ml | ssg-solve-verified
	$(link)

# The query compiles only if each statement of Paper.v has a theorem of that type.
statements = $(shell sed -nE 's/^Definition ([A-Z]\w*) :=.*/\1/p' Paper.v)
assumptions.txt: Theorems.vo Makefile
	mkdir -p query
	{ echo 'Require Import GSIA.Theorems. Definition pinned := ('; \
	  for s in $(statements); do echo "($$(echo $$s | tr A-Z a-z) : GSIA.Paper.$$s),"; done; \
	  echo '(solve_is_accepted : GSIA.Paper.solves_every_game GSIA.Solver.solve),' \
	    'the_tests_are_right, the_solver_is_an_instance). Print Assumptions pinned.'; } >query/Query.v
	echo 'Proved: $(statements), and that the solver is right.' | fold -s -w 100 >$@
	coqc -q $(paths) query/Query.v >>$@
