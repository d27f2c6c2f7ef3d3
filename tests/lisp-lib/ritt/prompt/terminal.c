// terminal PROGRAM [AWAITED KEYS]...
// Runs the program on a pseudo-terminal, and types each KEYS once its AWAITED has appeared. Prints
// all that appeared, without carriage returns, and ends with the program's status.
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_MILLISECONDS = 30000, EXIT_STUCK = 99, EXIT_SIGNALLED = 128 };

static char screen[1 << 20];
static size_t length;

static bool read_more(int terminal) {
    char bytes[4096];
    if (poll(&(struct pollfd){.fd = terminal, .events = POLLIN}, 1, PATIENCE_MILLISECONDS) <= 0)
        return false;
    const ssize_t count = read(terminal, bytes, sizeof bytes);
    for (ssize_t i = 0; i < count && length + 1 < sizeof screen; i++)
        if (bytes[i] != '\r' && bytes[i] != '\0')
            screen[length++] = bytes[i];
    return count > 0 && length + 1 < sizeof screen;
}

static bool converse(int terminal, char **steps) {
    for (const char *seen = screen; steps[0] && steps[1]; steps += 2) {
        while (!strstr(seen, steps[0]))
            if (!read_more(terminal))
                return false;
        seen = strstr(seen, steps[0]) + strlen(steps[0]);
        if (write(terminal, steps[1], strlen(steps[1])) < 0)
            return false;
    }
    return true;
}

int main(int count, char **words) {
    int terminal, status;
    const struct winsize size = {.ws_row = 24, .ws_col = 80};
    const pid_t child = count > 1 ? forkpty(&terminal, NULL, NULL, &size) : -1;
    if (child == 0)
        execlp(words[1], words[1], (char *)NULL);
    if (child <= 0)
        return EXIT_STUCK;
    const bool finished = converse(terminal, words + 2);
    while (finished && read_more(terminal))
        continue;
    if (!finished)
        kill(child, SIGKILL);
    fputs(screen, stdout);
    fflush(stdout);
    alarm(PATIENCE_MILLISECONDS / 1000);
    waitpid(child, &status, 0);
    if (!finished)
        return EXIT_STUCK;
    return WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_SIGNALLED + WTERMSIG(status);
}
