#!/usr/bin/env perl
# Counts the requests in a web server log, path by path.
package Access::Report;

use strict;
use warnings;
use List::Util qw(sum0 min);

use constant { TOP => 10, KIB => 0x400, SLOW => 1.5e3 };

my $ENTRY = qr{^(?<verb>GET|POST)\s+(?<path>/\S*)\s+(\d+)\s+(\d+)ms$};

sub new {
    my ($class, %options) = @_;
    return bless { hits => {}, bytes => 0, since => undef, %options }, $class;
}

sub read_from {
    my ($self, $handle) = @_;
    LINE: while (my $line = <$handle>) {
        chomp $line;
        next LINE unless $line =~ $ENTRY;
        my ($path, $bytes, $millis) = ($+{path}, $3, $4);
        $path =~ s/\?.*$//;    # queries do not make a new page
        $self->{hits}{$path}++;
        $self->{bytes} += $bytes;
        warn "slow:\t$path took ${millis}ms\n" if $millis > SLOW;
    }
    return $self;
}

=head2 render

Prints the busiest paths, followed by a B<total> for the whole log.

=cut

sub render {
    my $self  = shift;
    my %hits  = %{ $self->{hits} };
    my @paths = sort { $hits{$b} <=> $hits{$a} or $a cmp $b } keys %hits;

    foreach my $rank (0 .. min(TOP - 1, $#paths)) {
        printf "%2d. %-40s %6d\n", $rank + 1, $paths[$rank], $hits{ $paths[$rank] };
    }
    my $total = sum0(values %hits);
    my $size  = sprintf '%.1f', $self->{bytes} / KIB;
    print <<"SUMMARY";
Requests: $total
Sent:     $size KiB
SUMMARY
    return;
}

my $file = $ARGV[0] // 'access.log';
open my $log, '<', $file or die "Cannot open \"$file\": $!";
__PACKAGE__->new->read_from($log)->render;
close $log;
