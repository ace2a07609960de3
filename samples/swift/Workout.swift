import Foundation

// MARK: - Model

enum Activity: String, CaseIterable {
    case run, swim
    case ride = "cycling"
}

protocol Measurable {
    var metres: Double { get }
}

/// One stretch of a workout.
struct Lap: Measurable {
    let metres: Double
    let seconds: TimeInterval
    var heartRate: Int? = nil

    var pace: Double { seconds / (metres / 1_000) }
}

enum WorkoutError: Error {
    case tooShort(metres: Double)
}

@MainActor
final class Workout<Segment: Measurable> {
    static var minimum: Double { 2.5e1 }
    private(set) var segments: [Segment] = []
    private var isPaused = false
    let activity: Activity

    init(activity: Activity = .run) {
        self.activity = activity
    }

    /// Adds a segment unless the workout is paused.
    /// - Parameter segment: The stretch just completed.
    /// - Returns: `true` if it was recorded.
    @discardableResult
    func record(_ segment: Segment) throws -> Bool {
        guard segment.metres >= Self.minimum else {
            throw WorkoutError.tooShort(metres: segment.metres)
        }
        if isPaused { return false }
        segments.append(segment)
        #if DEBUG
        print("recorded \(segments.count)\t\"\(activity.rawValue)\"")
        #endif
        return true
    }
}

extension Workout where Segment == Lap {
    /* Swimmers count per hundred metres, everyone else per kilometre. */
    func summary(named name: String) async -> String {
        let title = name.replacing(#/\s+|_/#, with: " ")
        let best = segments.map { $0.pace }.min() ?? 0.0
        switch activity {
        case .swim:
            return String(format: "%@: %.1f s/100 m\n", title, best / 10)
        case .run, .ride:
            return "\(title): \(Int(best)) s/km \u{1F3C1}"
        }
    }
}
