// Loads MJCF files in MuJoCo and lets each fall for 1,000 steps under gravity. A file fails if MuJoCo refuses it or warns,
// if hulls collide before anything moves, or if a loop opens. With --linkage first, it must also have a loop, and move.
#include <math.h>
#include <mujoco/mujoco.h>
#include <stdio.h>
#include <string.h>

enum { STEPS = 1000 };

// Of the model's extent, in metres (or radians, where a gap is an angle).
// MuJoCo's constraints are soft, so a loop opens a little under load.
static const double WIDEST_GAP = 2e-3;

// In radians or metres.
static const double LEAST_MOTION = 0.05;

static void ignore_warning(const char *message) { (void)message; }

static double widest_gap(const mjData *data) {
  double gap = 0;
  for (int row = 0; row < data->ne; row++) {
    gap = fmax(gap, fabs(data->efc_pos[row]));
  }
  return gap;
}

static const char *simulate(const mjModel *model, mjData *data, int linkage, double *gap) {
  mj_forward(model, data);
  if (data->ncon > 0) {
    return "hulls collide at the start";
  }
  if (linkage && data->ne == 0) {
    return "nothing closes its loop";
  }
  double motion = 0;
  for (int step = 0; step < STEPS; step++) {
    mj_step(model, data);
    *gap = fmax(*gap, widest_gap(data));
    for (int i = 0; i < model->nq; i++) {
      motion = fmax(motion, fabs(data->qpos[i] - model->qpos0[i]));
    }
  }
  for (int kind = 0; kind < mjNWARNING; kind++) {
    if (data->warning[kind].number > 0) {
      return mju_warningText(kind, data->warning[kind].lastinfo);
    }
  }
  if (*gap > WIDEST_GAP * model->stat.extent) {
    return "a loop opens";
  }
  return linkage && motion < LEAST_MOTION ? "it stays at rest" : NULL;
}

int main(int count, char **arguments) {
  mju_user_warning = ignore_warning;
  int linkage = count > 1 && strcmp(arguments[1], "--linkage") == 0;
  int status = 0;
  for (int i = 1 + linkage; i < count; i++) {
    char error[1000] = "";
    mjModel *model = mj_loadXML(arguments[i], NULL, error, sizeof error);
    if (!model) {
      printf("%s: %s\n", arguments[i], error);
      status = 1;
      continue;
    }
    mjData *data = mj_makeData(model);
    double gap = 0;
    const char *fault = simulate(model, data, linkage, &gap);
    if (fault || linkage) {
      printf("%s: %s (widest gap %.2g m)\n", arguments[i], fault ? fault : "moves and stays closed", gap);
    }
    status |= fault != NULL;
    mj_deleteData(data);
    mj_deleteModel(model);
  }
  return status;
}
