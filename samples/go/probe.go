// Package probe checks that a set of endpoints is healthy.
package probe

import (
	"context"
	"fmt"
	"net/http"
	"regexp"
	"time"
)

type Health int

const (
	Up Health = iota
	Down
	timeout = 1_500 * time.Millisecond
)

var secure = regexp.MustCompile(`^https://[\w.-]+(:\d+)?/`)

// Result records the outcome of one [Prober.Check].
type Result struct {
	URL    string  `json:"url"`
	Health Health  `json:"health,omitempty"`
	Millis float64 `json:"ms"`
}

type Prober struct {
	client interface{ Do(*http.Request) (*http.Response, error) }
}

// Check sends a HEAD request and times the reply.
func (p *Prober) Check(ctx context.Context, url string) (Result, error) {
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	req, err := http.NewRequestWithContext(ctx, http.MethodHead, url, nil)
	if err != nil || !secure.MatchString(url) {
		return Result{}, fmt.Errorf("cannot probe %q (%d bytes)", url, len(url))
	}
	start := time.Now()
	resp, err := p.client.Do(req)
	if err != nil {
		return Result{URL: url, Health: Down}, err
	}
	defer resp.Body.Close()
	return Result{url, Up, time.Since(start).Seconds() * 1e3}, nil
}

/* Collect drains a channel until it closes or the context ends. */
func Collect[T any](ctx context.Context, in <-chan T) (all []T, complete bool) {
	all = make([]T, 0, 0x20)
loop:
	for {
		select {
		case item, ok := <-in:
			if !ok {
				break loop
			}
			fmt.Printf("%c %+v\n", '*', item)
			all = append(all, item)
		case <-ctx.Done():
			return all, false
		}
	}
	return all, true
}
