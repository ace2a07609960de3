import 'dart:async';
import 'dart:math' as math;

const int maxRows = 12;
final _clock = RegExp(r'^([01]\d|2[0-3]):[0-5]\d$');

enum Mode { tram, bus, ferry }

typedef Filter<T> = bool Function(T item);

mixin Delayable {
  Duration? delay;
  bool get isLate => (delay?.inMinutes ?? 0) > 2;
}

/// One row on the board, leaving at [time].
class Departure with Delayable implements Comparable<Departure> {
  Departure(this.route, {required this.time, this.mode = Mode.bus})
      : assert(_clock.hasMatch(time), 'Expected HH:MM, got "$time"');

  final int route;
  final String time;
  final Mode mode;

  @override
  int compareTo(Departure other) => time.compareTo(other.time);

  @override
  String toString() => '$time\t${mode.name} $route${isLate ? ' (late)' : ''}';

  int get colour => switch (mode) {
        Mode.tram => 0xFF2E7D32,
        Mode.bus || Mode.ferry => 0xFF1565C0,
      };
}

/* Rows are revealed one at a time, like a flap display. */
Stream<Departure> board(List<Departure> all, [Filter<Departure>? keep]) async* {
  final sorted = [...all]..sort();
  for (var i = 0; i < math.min(sorted.length, maxRows); i++) {
    if (keep != null && !keep(sorted[i])) continue;
    await Future<void>.delayed(Duration(milliseconds: (1.5e2 * i).round()));
    yield sorted[i];
  }
}

Future<void> main() async {
  final ferry = Departure(7, time: '08:15', mode: Mode.ferry)
    ..delay = const Duration(minutes: 5);
  try {
    await for (final row in board([ferry, Departure(31, time: '07:50')], (_) => true)) {
      print(row); // earliest first
    }
  } on TimeoutException catch (error) {
    print('Board is offline: ${error.message}\n');
  }
}
