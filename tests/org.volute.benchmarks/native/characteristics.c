/* The plain loop of the method of characteristics, with no cavities and no envelope, as a yardstick.
   It takes the nodes and the steps, and prints the least of five times in seconds. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

int main(int count, char **arguments) {
  if (count != 3) return 2;
  int nodes = atoi(arguments[1]), steps = atoi(arguments[2]);
  double *head = calloc(nodes, sizeof *head), *flow = calloc(nodes, sizeof *flow);
  double *nextHead = calloc(nodes, sizeof *head), *nextFlow = calloc(nodes, sizeof *flow), *swap;
  double b = 623, r = 28.0 / nodes, least = INFINITY;
  for (int run = 0; run < 5; run++) {
    for (int i = 0; i < nodes; i++) head[i] = 150, flow[i] = 0.1;
    clock_t began = clock();
    for (int step = 0; step < steps; step++) {
      for (int i = 1; i < nodes - 1; i++) {
        double plus = head[i - 1] + flow[i - 1] * (b - r * fabs(flow[i - 1]));
        double minus = head[i + 1] - flow[i + 1] * (b - r * fabs(flow[i + 1]));
        nextHead[i] = 0.5 * (plus + minus);
        nextFlow[i] = (plus - minus) * (0.5 / b);
      }
      nextHead[0] = 150;
      nextFlow[0] = (150 - head[1]) / b + flow[1];
      nextHead[nodes - 1] = head[nodes - 2] + b * flow[nodes - 2];
      nextFlow[nodes - 1] = 0;
      swap = head, head = nextHead, nextHead = swap;
      swap = flow, flow = nextFlow, nextFlow = swap;
    }
    least = fmin(least, (double) (clock() - began) / CLOCKS_PER_SEC);
  }
  printf("%f %f\n", least, head[nodes / 2]);
}
