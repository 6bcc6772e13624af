bool held[N], eating[N];

#define first (_pid == N - 1 -> 0 : _pid)
#define second (_pid == N - 1 -> _pid : _pid + 1)

active [N] proctype diner() {
  do
  :: d_step { !held[first] -> held[first] = true };
     d_step { !held[second] -> held[second] = true; eating[_pid] = true };
     d_step { held[second] = false; eating[_pid] = false };
     held[first] = false
  od
}

#define safe (!(eating[0] && eating[1]))
