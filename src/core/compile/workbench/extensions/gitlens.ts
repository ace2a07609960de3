import type { Basis, DerivedColor } from '../../../ui-colors/derived-color.js';
import type { UiColors } from '../../../ui-colors/index.js';
import type { Area } from '../areas/area.js';

const LANES = [
  'blue',
  'magenta',
  'cyan',
  'orange',
  'brightMagenta',
  'yellow',
  'ansiBrightBlue',
  'green',
  'ansiBrightCyan',
  'red',
] as const;

/** The commit graph shows each of these in its minimap and in its scroll bar. */
const MARKERS: Area = {
  Head: 'success',
  Upstream: 'successMark',
  Highlights: 'yellow',
  LocalBranches: 'info',
  RemoteBranches: 'infoMark',
  PullRequests: 'orange',
  Stashes: 'muted',
  Tags: 'warningMark',
};

/** The keys of GitLens 19, without the keys that default to a key of VS Code. */
const KEYS: Area = {
  gutterBackgroundColor: 'faintOverlay',
  gutterForegroundColor: 'muted',
  gutterUncommittedForegroundColor: 'info',
  trailingLineForegroundColor: 'ghostText',
  lineHighlightBackgroundColor: 'selectionMatchFaint',
  lineHighlightOverviewRulerColor: 'accentMark',
  openAutolinkedIssueIconColor: 'success',
  closedAutolinkedIssueIconColor: 'magenta',
  openPullRequestIconColor: 'success',
  closedPullRequestIconColor: 'error',
  mergedPullRequestIconColor: 'magenta',
  unpublishedChangesIconColor: 'success',
  unpublishedCommitIconColor: 'success',
  unpulledChangesIconColor: 'orange',
  'decorations.branchAheadForegroundColor': 'success',
  'decorations.branchBehindForegroundColor': 'orange',
  'decorations.branchDivergedForegroundColor': 'warning',
  'decorations.branchMissingUpstreamForegroundColor': 'error',
  'decorations.statusMergingOrRebasingForegroundColor': 'warning',
  'decorations.statusMergingOrRebasingConflictForegroundColor': 'error',
  'decorations.statusPausedOperationReadyForegroundColor': 'success',
  'decorations.workspaceCurrentForegroundColor': 'success',
  'decorations.workspaceRepoOpenForegroundColor': 'success',
  'decorations.workspaceRepoMissingForegroundColor': 'muted',
  'decorations.worktreeHasUncommittedChangesForegroundColor': 'warning',
  'decorations.worktreeMissingForegroundColor': 'error',
  timelineAdditionsColor: 'success',
  timelineDeletionsColor: 'error',
  graphChangesColumnAddedColor: 'success',
  graphChangesColumnDeletedColor: 'error',
  graphMinimapMarkerWorktreeColor: 'brightMagenta',
  graphScrollMarkerWipColor: 'brightMagenta',
  graphScrollMarkerMergeTargetColor: 'magenta',
  graphScrollMarkerPinnedColor: 'cyan',
  launchpadIndicatorMergeableColor: 'success',
  launchpadIndicatorMergeableHoverColor: 'success',
  launchpadIndicatorBlockedColor: 'error',
  launchpadIndicatorBlockedHoverColor: 'error',
  launchpadIndicatorAttentionColor: 'warning',
  launchpadIndicatorAttentionHoverColor: 'warning',
  ...Object.fromEntries(LANES.map((name, index) => [`graphLane${index + 1}Color`, name])),
  ...Object.fromEntries(
    Object.entries(MARKERS).flatMap(([marker, name]) =>
      ['Minimap', 'Scroll'].map((place) => [`graph${place}Marker${marker}Color`, name]),
    ),
  ),
};

export function gitlensColors(_: Basis, uiColors: UiColors): [string, DerivedColor | undefined][] {
  return Object.entries(KEYS).map(([key, name]) => [key, uiColors[name]]);
}
