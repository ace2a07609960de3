# Compares how quickly seeds sprout under different lamps.
library(stats)

ALPHA <- 0.05
LAMPS <- c("daylight", "red", "blue")

#' Simulate one germination trial
#'
#' @param n Number of seeds per lamp.
#' @param lost Share of seeds that never sprout.
#' @return A data frame with one row per seed.
#' @export
simulate_trial <- function(n = 40L, lost = 5e-2) {
  stopifnot(is.numeric(n), n > 0)
  trial <- data.frame(
    tray = sprintf("T%03d", seq_len(n * length(LAMPS))),
    lamp = factor(rep(LAMPS, each = n), levels = LAMPS),
    days = rnorm(n * length(LAMPS), mean = rep(c(6, 7.5, 9), each = n))
  )
  trial$days[runif(nrow(trial)) < lost] <- NA
  structure(trial, class = c("trial", "data.frame"))
}

summary.trial <- function(object, digits = NULL, ...) {
  means <- tapply(object$days, object$lamp, mean, na.rm = TRUE)
  if (is.null(digits)) means else round(means, digits)
}

set.seed(0x2A)
trial <- simulate_trial(n = 60L)
valid <- trial |> subset(!is.na(days) & grepl("^T\\d{3}$", tray))

model <- lm(days ~ lamp, data = valid)
p_value <- stats::anova(model)[["Pr(>F)"]][1]
spread <- sapply(split(valid$days, valid$lamp), \(x) diff(range(x)))

for (lamp in LAMPS) {
  if (!lamp %in% names(spread) || spread[[lamp]] == Inf) next
  cat(sprintf("%-10s\t%.2f days\n", lamp, summary(trial)[[lamp]]))
}

verdict <- tryCatch(
  if (p_value < ALPHA) "the lamp matters" else 'no clear effect',
  error = function(e) conditionMessage(e) # too few seeds sprouted
)
message("Verdict: ", verdict, appendLF = FALSE)
