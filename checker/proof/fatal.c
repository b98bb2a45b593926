// When memory runs out, OCaml and GMP may print the cause and abort. That is no verdict, so it gets
// exit code 2, as in ssg-check. OCaml's own handlers of signals would run too late.
#include <signal.h>
#include <unistd.h>

static void no_verdict(int signal_number) { _exit(2); }

__attribute__((constructor)) static void catch_abort(void) { signal(SIGABRT, no_verdict); }
