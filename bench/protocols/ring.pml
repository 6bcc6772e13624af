byte x[N], tokens;
bool ready;
hidden byte i;

/* A claim cannot count, so each step does it. */
inline recount() {
  tokens = (x[0] == x[N - 1]);
  for (i : 1 .. N - 1) { tokens = tokens + (x[i] != x[i - 1]) }
  skip
}

active [N] proctype machine() {
  do
  :: d_step { ready && _pid == 0 && x[0] == x[N - 1] -> x[0] = (x[0] + 1) % N; recount() }
  :: d_step { ready && _pid > 0 && x[_pid] != x[_pid - 1] -> x[_pid] = x[_pid - 1]; recount() }
  od
}

active proctype scramble() {
  byte next;
  atomic {
    do
    :: next < N && x[next] < N - 1 -> x[next]++
    :: next < N -> next++
    :: next == N -> break
    od;
    d_step { recount(); ready = true }
  }
}

#define stable (tokens == 1)
